import fc from "fast-check";
import { expect, test } from "vitest";
import { fitsRoute, routeOf } from "../../src/names/routes.js";
import { core } from "../support/real-val.js";

const fitsForVal = (folder, url) =>
  core.Internal.nextAppRouter.validate(`${folder}/page.val.ts`, [url]).length === 0;
const fitsForUs = (folder, url) => fitsRoute(routeOf(`${folder}/page.fr_fr.val.ts`), url);

test("routes match as in Val's nextAppRouter", () => {
  const word = fc.constantFrom("a", "b", "blog");
  const folder = fc
    .tuple(
      fc.constantFrom("/app", "/src/app"),
      fc.array(fc.oneof(word, fc.constantFrom("[id]", "[locale]", "(shop)", "(.)a")), {
        maxLength: 4,
      }),
      fc.constantFrom([], ["[...rest]"], ["[[...rest]]"]),
    )
    .map((parts) => parts.flat().join("/"));
  const url = fc.array(word, { minLength: 1, maxLength: 5 }).map((words) => `/${words.join("/")}`);

  const outcomes = new Set();
  const agrees = fc.property(folder, url, (path, key) => {
    outcomes.add(fitsForUs(path, key));
    expect(fitsForUs(path, key)).toBe(fitsForVal(path, key));
  });
  fc.assert(agrees, { seed: 1, numRuns: 5000 });
  expect(outcomes.size).toBe(2);
});

test.each([
  ["/app", true],
  ["/app/(shop)", true],
  ["/app/[[...rest]]", true],
  ["/app/[id]", false],
])("whether / fits %s is %s, as in Val", (folder, fits) => {
  expect([fitsForUs(folder, "/"), fitsForVal(folder, "/")]).toEqual([fits, fits]);
});

test.each([
  ["a slot adds no segment", "/app/@modal/a", "/a", true],
  ["a group may have a dot", "/app/(v1.0)/a", "/a", true],
  ["(..) goes one level up", "/app/a/@modal/(..)b", "/b", true],
  ["(..)(..) goes two levels up", "/app/a/b/c/(..)(..)d", "/a/d", true],
  ["(...) starts from the root", "/app/a/b/(...)c", "/c", true],
  ["%5F stands for an underscore", "/app/%5Fa", "/_a", true],
  ["a URL may be percent-encoded", "/app/é", "/%C3%A9", true],
  ["a trailing slash is the same page", "/app/a", "/a/", true],
  ["a catch-all needs a segment", "/app/[...rest]", "/", false],
  ["a segment is never empty", "/app/[...rest]", "/a//b", false],
  ["a URL begins with a slash", "/app/a", "a", false],
])("as in Next.js and unlike Val, %s", (_, folder, url, fits) => {
  expect([fitsForUs(folder, url), fitsForVal(folder, url)]).toEqual([fits, !fits]);
});

test.each(["/app/_private/a", "/app/[...rest]/a", "/content/app/a"])(
  "%s has no route",
  (folder) => {
    expect(routeOf(`${folder}/page.val.ts`)).toBeUndefined();
  },
);
