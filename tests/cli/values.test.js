// A value that both locales had, and that changes in the source alone.
import { describe, expect, test } from "vitest";
import { EN_PAGE, FR_PAGE, folderPages, localeRecord } from "../support/layouts.js";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { site, texts } from "../support/sites.js";
import { link, paragraph as p } from "../support/team.js";

const [EN, FR] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts"];
const json = JSON.stringify;
const ITEMS = "s.array(s.object({ name: s.string(), price: s.number() }))";
const items = (prices) => json(Object.entries(prices).map(([name, price]) => ({ name, price })));

async function locked(files) {
  const project = createProject(site(files));
  await project.must("lock");
  return project;
}

const outdated = async ({ cwd }) => (await lint(cwd)).filter(({ rule }) => rule === "no-outdated");
const card = (title, value) => `{ title: "${title}", value: ${value} }`;
const withValue = (schema, english, french = english) =>
  texts(
    card("Offer", english),
    card("Offre", french),
    `s.object({ title: s.string(), value: ${schema} })`,
  );

describe.each([
  ["a number", "s.number()", "9", "11"],
  ["a negative number", "s.number()", "-9", "-11"],
  ["a flag", "s.boolean()", "false", "true"],
  ["a date", "s.date()", `"2026-01-02"`, `"2026-03-04"`],
  ["an address", "s.string()", `"https://a.example/1"`, `"https://a.example/2"`],
  ["a raw string", "s.string().raw()", `"sku one"`, `"sku two"`],
  ["a choice", `s.union(s.literal("red"), s.literal("blue"))`, `"red"`, `"blue"`],
  [
    "an image",
    "s.image()",
    `c.image("/public/a.png", { width: 1 })`,
    `c.image("/public/b.png", { width: 2 })`,
  ],
  ["an image that is new", "s.image().nullable()", "null", `{ path: "/public/b.png" }`],
  ["an image that is gone", "s.image().nullable()", `{ path: "/public/b.png" }`, "null"],
  ["a list without texts", "s.array(s.number())", "[7, 8]", "[6, 7, 8]"],
  [
    "an image in a rich text",
    "s.richtext()",
    ...["a", "b"].map((name) => json([p({ tag: "img", src: { path: `/public/${name}.png` } })])),
  ],
  [
    "a link in a rich text",
    "s.richtext()",
    ...["a", "b"].map((name) => json([p("1", link(`/${name}`, "2"))])),
  ],
])("%s", (_, schema, before, after) => {
  test("is reported, and copied only with --values", async () => {
    const project = await locked(withValue(schema, before));
    project.edit({ [EN]: [before, after] });
    await project.must("lock");
    expect(await outdated(project)).toHaveLength(1);
    const files = project.files();
    expect(await project.must("sync")).toContain("sync --values");
    expect(project.files()).toEqual(files);
    await project.must("sync", "--values");
    expect(project.files()[FR]).toBe(files[FR].replace(before, after));
    expect([await outdated(project), await project.left()]).toEqual([[], []]);
  });
});

test("the suggestion takes the new value, and the locale is below 100% until then", async () => {
  const project = await locked(withValue("s.number()", "9"));
  project.edit({ [EN]: ["9", "11"] });
  expect((await project.run("status", "--min", "100")).status).toBe(1);
  const [{ at, suggestions }] = await outdated(project);
  const [{ fix }] = suggestions;
  const text = project.files()[FR];
  project.write({ [FR]: text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]) });
  expect([at, project.content(FR), await outdated(project)]).toEqual([
    "9",
    { title: "Offre", value: 11 },
    [],
  ]);
});

test.each([
  ["with alt", { path: "/public/b.jpg", width: 2, alt: "A door" }],
  ["without alt", { path: "/public/b.jpg", width: 2 }],
])("a new image %s keeps the locale's alt", async (_, image) => {
  const [english, french] = ["A door", "Une porte"].map((alt) =>
    json({ path: "/public/a.png", width: 1, alt }),
  );
  const project = await locked(withValue("s.image()", english, french));
  project.edit({ [EN]: [english, json(image)] });
  await project.must("sync", "--values");
  expect(project.content(FR).value).toEqual({ ...image, alt: "Une porte" });
});

test("a market's own price is not reported, though it equals another item's shared one", async () => {
  const project = await locked(
    texts(items({ Tea: 9, Coffee: 10 }), items({ Thé: 9, Café: 9 }), ITEMS),
  );
  await project.must("accept", FR);
  project.edit({ [EN]: [items({ Tea: 9, Coffee: 10 }), items({ Coffee: 12 })] });
  project.edit({ [FR]: [items({ Thé: 9, Café: 9 }), items({ Café: 9 })] });
  expect(await project.left()).toEqual([]);
});

test("a price stays outdated while its item moves, and is reworded on each side", async () => {
  const project = await locked(
    texts(items({ Tea: 9, Coffee: 10 }), items({ Thé: 9, Café: 10 }), ITEMS),
  );
  project.edit({ [EN]: [items({ Tea: 9, Coffee: 10 }), items({ Coffee: 12, Tea: 9 })] });
  for (const change of [{ [EN]: ["Coffee", "Dark coffee"] }, { [FR]: ["Café", "Café noir"] }]) {
    await project.must("lock");
    project.edit(change);
  }
  expect(await project.left()).toEqual(["outdated 0.price"]);
});

test("only its own key accepts a value, and that lasts", async () => {
  const project = await locked(texts(items({ Tea: 9 }), items({ Thé: 9 }), ITEMS));
  project.edit({ [EN]: ["9", "11"] });
  for (const keys of [[], ["0"]]) {
    expect(await project.must("accept", FR, ...keys)).toContain("0.price");
    expect(await project.left()).toEqual(["outdated 0.price"]);
  }
  await project.must("accept", FR, "0.price");
  project.edit({ [EN]: ["11", "12"] });
  expect(await project.left()).toEqual([]);
});

test("the option ignore passes a value over", async () => {
  const project = await locked(withValue("s.number()", "9"));
  project.edit({ [EN]: ["9", "11"] });
  expect(
    await lint(project.cwd, { rules: { "no-outdated": ["warn", { ignore: ["value"] }] } }),
  ).toEqual([]);
});

test("a union's tag is reported, and never copied", async () => {
  const union = `s.union("type", s.object({ type: s.literal("dot") }), s.object({ type: s.literal("line"), width: s.number() }))`;
  const project = await locked(withValue(union, `{ type: "dot" }`));
  project.edit({ [EN]: [`"dot"`, `"line", width: 2`] });
  expect(await project.must("sync", "--values")).toContain("which fields");
  expect([project.content(FR).value, await project.left()]).toEqual([
    { type: "dot" },
    ["outdated value.type"],
  ]);
});

describe("a link between pages with translated slugs", () => {
  const page = (title, id, next = null) => ({ title, id, next });
  const pages = () =>
    locked(
      folderPages("s.object({ title: s.string(), id: s.number(), next: s.route().nullable() })", {
        [EN_PAGE]: {
          "/en/a": page("Home", 1, "/en/jobs"),
          "/en/jobs": page("Jobs", 2),
          "/en/help": page("Help", 3),
        },
        [FR_PAGE]: {
          "/fr/a": page("Accueil", 1, "/fr/emplois"),
          "/fr/emplois": page("Emplois", 2),
          "/fr/aide": page("Aide", 3),
        },
      }),
    );

  test("is made local when it leads elsewhere", async () => {
    const project = await pages();
    project.edit({ [EN_PAGE]: [`"next": "/en/jobs"`, `"next": "/en/help"`] });
    await project.must("sync", "--values");
    expect(project.content(FR_PAGE)["/fr/a"].next).toBe("/fr/aide");
    expect(await project.left()).toEqual([]);
  });

  test("is not reported when its page is renamed", async () => {
    const project = await pages();
    project.write({ [EN_PAGE]: project.files()[EN_PAGE].replaceAll("/en/jobs", "/en/careers") });
    expect(await project.left()).toEqual([]);
  });
});

test("only --values fills a null that has no text", async () => {
  const project = await locked(localeRecord("s.object({ price: s.number() })", { price: 9 }, null));
  await project.must("sync");
  expect(project.content("ui.val.ts")["fr-FR"]).toBeNull();
  await project.must("sync", "--values");
  expect(project.content("ui.val.ts")["fr-FR"]).toEqual({ price: 9 });
});

test("the alt of an image is written together with a paragraph that changes its order", async () => {
  const image = (alt) => ({ tag: "img", src: { path: "/public/a.png", alt } });
  const body = json([p("Our shop", image("A red door"))]);
  const project = await locked(withValue("s.richtext()", body));
  const { units } = JSON.parse(await project.must("export", "fr_fr", "--json"));
  const targets = ["<image-1/>Notre boutique", "Une porte rouge"];
  await project.import(json(units.map(({ id }, index) => ({ id, target: targets[index] }))));
  expect(project.content(FR).value).toEqual([p(image("Une porte rouge"), "Notre boutique")]);
  expect(await project.left()).toEqual([]);
});

test("a price that alone has paired two items, against their order, is never copied", async () => {
  const french = items({ Thé: 12, Jus: 5, Café: 9 });
  const project = await locked(texts(items({ Tea: 9, Juice: 5, Coffee: 12 }), french, ITEMS));
  project.edit({ [EN]: ["12", "13"] });
  expect(await project.must("sync", "--values")).toContain("is a guess");
  expect(json(project.content(FR))).toBe(french);
});

test("an accepted price stays the market's own though the source passes by it", async () => {
  const project = await locked(withValue("s.number()", "9"));
  project.edit({ [EN]: ["9", "11"] });
  await project.must("accept", FR, "value");
  project.edit({ [EN]: ["11", "9"] });
  await project.must("lock");
  project.edit({ [EN]: ["9", "13"] });
  expect(await project.left()).toEqual([]);
});

test("a key that is renamed while its price changes keeps its translation", async () => {
  const schema = "s.record(s.object({ name: s.string(), price: s.number() }))";
  const project = await locked(
    texts(
      `{ tea: { name: "Green tea", price: 9 } }`,
      `{ tea: { name: "Thé vert", price: 9 } }`,
      schema,
    ),
  );
  project.edit({
    [EN]: [`tea: { name: "Green tea", price: 9`, `green: { name: "Green tea", price: 10`],
  });
  await project.must("sync", "--values");
  expect(project.content(FR)).toEqual({ green: { name: "Thé vert", price: 10 } });
});
