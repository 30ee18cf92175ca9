// An import takes what the rules take, as the project's config has them.
import { expect, test } from "vitest";
import { exportUnits, importUnits } from "../../src/api.js";
import { PAGE_LAYOUTS } from "../support/layouts.js";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { site, texts } from "../support/sites.js";
import { paragraph as p } from "../support/team.js";

const FR = "ui.fr_fr.val.ts";
const RICH = "s.record(s.richtext())";

function open(english, french, schema, more = {}) {
  return createProject({
    ...site(texts(JSON.stringify(english), JSON.stringify(french), schema)),
    ...more,
  });
}

/** `targets` is by source text. */
async function send({ cwd: dir }, targets, options) {
  const { units } = await exportUnits({ dir, locale: "fr_fr", ...options });
  return importUnits({
    dir,
    units: units.map(({ id, source }) => ({ id, target: targets[source] })),
  });
}

const reasons = ({ skipped }) => skipped.map(({ key, reason }) => `${key}: ${reason}`);

test("a refused text leaves no copy of its source, and the others are written", async () => {
  const project = open({ a: "Hi {name}", b: "Bye" }, {});
  const result = await send(project, { "Hi {name}": "Salut {nom}", Bye: "Adieu" });
  expect(reasons(result)).toEqual(["ui a: invalid"]);
  expect(result.skipped[0].message).toContain("same-placeholders");
  expect(project.content(FR)).toEqual({ b: "Adieu" });
});

test("if nothing can be taken, no file is made", async () => {
  const project = createProject(
    site({
      ...texts(`{ a: "Hi {name}" }`, "{}"),
      ...PAGE_LAYOUTS.suffixes("s.string()", { "/en/a": "For {who}" }, {}),
    }),
  );
  project.write({ "app/[locale]/[slug]/page.fr_fr.val.ts": null });
  const before = project.files();
  expect((await send(project, { "Hi {name}": "Salut", "For {who}": "Pour" })).skipped).toHaveLength(
    2,
  );
  expect(project.files()).toEqual(before);
});

test.each([
  ["off", undefined],
  ["warn", [expect.stringContaining("{nom}")]],
])("with the rule at %s, the text is written", async (level, warnings) => {
  const config = { rules: { "val-locales/same-placeholders": level } };
  const project = open({ a: "Hi {name}" }, {}, undefined, {
    ".oxlintrc.json": JSON.stringify({ jsPlugins: ["eslint-plugin-val-locales"], ...config }),
  });
  const { written } = await send(project, { "Hi {name}": "Salut {nom}" });
  expect(written.map((unit) => unit.warnings)).toEqual([warnings]);
  expect(project.content(FR)).toEqual({ a: "Salut {nom}" });
});

test("in a rich text, only the paragraph at fault is refused", async () => {
  const english = ["One", "Two {n}", "Three", "Four {m}", "Five"];
  const project = open(
    { a: english.map((text) => p(text)) },
    { a: english.map((text) => p(text)) },
    RICH,
  );
  const result = await send(project, {
    One: "Un",
    "Two {n}": "Deux {n}",
    Three: "Trois",
    "Four {m}": "Quatre",
    Five: "Cinq",
  });
  expect(reasons(result)).toEqual(["ui a.3: invalid"]);
  expect(project.content(FR)).toEqual({
    a: ["Un", "Deux {n}", "Trois", "Four {m}", "Cinq"].map((text) => p(text)),
  });
});

test("a placeholder may move to another paragraph", async () => {
  const project = open({ a: [p("Hi {name}"), p("Welcome")] }, {}, RICH);
  expect(
    reasons(await send(project, { "Hi {name}": "Salut", Welcome: "Bienvenue {name}" })),
  ).toEqual([]);
  expect(await lint(project.cwd)).toEqual([]);
});

test("a fault that another paragraph had before does not refuse a good one", async () => {
  const project = open(
    { a: [p("Hi {name}"), p("Welcome")] },
    { a: [p("Salut {nom}"), p("Welcome")] },
    RICH,
  );
  expect(reasons(await send(project, { Welcome: "Bienvenue" }, { all: true }))).toEqual([]);
  expect(project.content(FR)).toEqual({ a: [p("Salut {nom}"), p("Bienvenue")] });
});

test("a list item is judged against its own source, though the list is not whole", async () => {
  const project = open(["Hi {name}", "Bye", "Later"], [], "s.array(s.string())");
  expect(reasons(await send(project, { "Hi {name}": "Salut", Bye: "Adieu" }))).toEqual([
    "ui 0: invalid",
  ]);
  expect(project.content(FR)).toEqual(["Adieu"]);
});

test("a page with a slug of its own is judged too", async () => {
  const project = createProject(
    site(
      PAGE_LAYOUTS.suffixes(
        "s.string()",
        { "/en/cats": "Cats of {who}" },
        { "/fr/chats": "Chats de {who}" },
      ),
    ),
  );
  const result = await send(project, { "Cats of {who}": "Les chats de {qui}" }, { all: true });
  expect(result.skipped.map(({ reason }) => reason)).toEqual(["invalid"]);
});

test.each([
  ["a mark that is not closed", (id) => [{ id, target: "<bold-1>Salut" }], ["invalid"]],
  ["a target that is no string", (id) => [{ id, target: ["Salut"] }], ["invalid"]],
  ["another source", (id) => [{ id, source: "Bye", target: "Adieu" }], ["invalid"]],
  ["an id of no export", () => [{ id: "a", target: "Salut" }], ["unknown"]],
  [
    "two translations",
    (id) => [
      { id, target: "Salut" },
      { id, target: "Bonjour" },
    ],
    ["duplicate", "duplicate"],
  ],
])("a unit with %s is skipped", async (_, unitsFor, expected) => {
  const project = open({ a: [p("Hi")] }, {}, RICH);
  const { units } = await exportUnits({ dir: project.cwd, locale: "fr_fr" });
  const { skipped } = await importUnits({ dir: project.cwd, units: unitsFor(units[0].id) });
  expect(skipped.map(({ reason }) => reason)).toEqual(expected);
  expect(project.content(FR)).toEqual({});
});

test("in a string, what reads like a mark is words", async () => {
  const project = open({ a: "Type <link-1> &lt; here" }, {});
  await send(project, { "Type <link-1> &lt; here": "Tapez <link-1> &lt; ici" });
  expect(project.content(FR)).toEqual({ a: "Tapez <link-1> &lt; ici" });
});

test("an id outlasts a change of white space in the source, and no change of its words", async () => {
  const project = open({ a: "Pay now", b: "Go" }, {});
  const { units } = await exportUnits({ dir: project.cwd, locale: "fr_fr" });
  project.edit({
    "ui.en_us.val.ts": [
      ["Pay now", "Pay  now "],
      ["Go", "Leave"],
    ],
  });
  const { skipped } = await importUnits({
    dir: project.cwd,
    units: units.map((unit) => ({ ...unit, target: "Oui" })),
  });
  expect(reasons({ skipped })).toEqual(["ui b: source-changed"]);
  expect(project.content(FR)).toEqual({ a: "Oui" });
});

const eslintConfig = (rest) => ({
  "eslint.config.mjs": `import plugin from "eslint-plugin-val-locales";
export default [{ files: ["**/*.ts"], plugins: { vl: plugin }, ${rest} }];`,
});

test("a paragraph is judged though its neighbour is still a copy, and not for that neighbour", async () => {
  const body = { body: [p("Since 1987"), p("Fine text here")] };
  const project = open(body, body, RICH, eslintConfig(`rules: { "vl/same-numbers": "error" }`));
  await project.must("lock");
  expect(reasons(await send(project, { "Since 1987": "Depuis 1978" }))).toEqual([
    "ui body.0: invalid",
  ]);
  project.edit({ [FR]: ["Since 1987", "Depuis 1978"] });
  expect(reasons(await send(project, { "Fine text here": "Beau texte ici" }))).toEqual([]);
});

test("a comment turns no rule off where the config forbids that", async () => {
  const config = eslintConfig("linterOptions: { noInlineConfig: true }");
  const project = open({ a: "Hi {name}" }, {}, undefined, config);
  project.write({ [FR]: `/* eslint-disable */\n${project.files()[FR]}` });
  expect(reasons(await send(project, { "Hi {name}": "Salut {nom}" }))).toEqual(["ui a: invalid"]);
});

test("a target that shows nothing erases nothing", async () => {
  const project = open({ a: "Our shop" }, { a: "Notre boutique" });
  const { unchanged } = await send(project, { "Our shop": "\u200B " }, { all: true });
  expect([unchanged.length, project.content(FR)]).toEqual([1, { a: "Notre boutique" }]);
});
