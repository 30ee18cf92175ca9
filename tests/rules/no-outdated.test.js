import { expect, test } from "vitest";
import { writeTree } from "../support/folders.js";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { rich, site, texts, translated } from "../support/sites.js";

const [EN, FR] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts"];
const PAGE = "app/[locale]/[slug]/page";
const LIST = texts(`["One", "Two", "One"]`, `["Un", "Deux", "Un"]`, "s.array(s.string())");
const PAGES = translated(PAGE, {
  schema: "s.record(s.string())",
  en_us: `{ "/en/a": "About", "/en/b": "Jobs" }`,
  fr_fr: `{ "/fr/x": "À propos", "/fr/y": "Emplois" }`,
});
const BODY = texts(
  `{ a: ${rich(`"Hi you"`)} }`,
  `{ a: ${rich(`"Salut"`)} }`,
  "s.record(s.richtext())",
);

const linked = (...words) =>
  `{ a: ${rich(`{ tag: "a", href: "/prices-2025.pdf", children: ["${words[0]}"] }, { tag: "a", href: "/shop", children: ["${words[1]}"] }`)} }`;
const LINKED = texts(
  linked("Prices", "Shop"),
  linked("Prix", "Boutique"),
  "s.record(s.richtext())",
);

async function reportsAfter(files, changes, options) {
  const project = createProject(site(files));
  await project.must("lock");
  project.edit(changes);
  return lint(project.cwd, options);
}

test.each([
  [
    "a string",
    texts(`{ a: "14 days" }`, `{ a: "14 jours" }`),
    { [EN]: ["14", "30"] },
    `"14 jours"`,
    "30 days",
  ],
  ["one of two equal items", LIST, { [EN]: [`"One"]`, `"Three"]`] }, `"Un"`, "Three"],
  ["an item that also moved", LIST, { [EN]: [`"One", "Two"`, `"Too", "One"`] }, `"Deux"`, "Too"],
  [
    "a page with a translated slug",
    PAGES,
    { [`${PAGE}.en_us.val.ts`]: ["Jobs", "Careers"] },
    `"Emplois"`,
    "Careers",
  ],
])("reports %s, and quotes the source", async (_, files, changes, at, now) => {
  expect(await reportsAfter(files, changes)).toMatchObject([
    { messageId: "outdated", at, message: expect.stringContaining(`"${now}"`) },
  ]);
});

test("reports a shared value, and shows the new one", async () => {
  const files = texts("{ price: 9 }", "{ price: 9 }", "s.record(s.number())");
  expect(await reportsAfter(files, { [EN]: ["9", "11"] })).toMatchObject([
    { messageId: "value", at: "9", message: expect.stringContaining("now has 11.") },
  ]);
});

test.each([
  ["an edited translation", LIST, { [EN]: ["Two", "Six"], [FR]: ["Deux", "Six !"] }],
  ["other quotes", LIST, { [EN]: [`"Two"`, "`Tw` + 'o'"] }],
  [
    "other formatting",
    BODY,
    { [EN]: [`"Hi you"`, `"Hi ", { tag: "span", styles: ["bold"], children: ["you"] }`] },
  ],
  ["a reordered source", LIST, { [EN]: [`"One", "Two"`, `"Two", "One"`] }],
  ["a reordered translation", LIST, { [FR]: [`"Un", "Deux"`, `"Deux", "Un"`] }],
  ["a new first item", LIST, { [EN]: [`["One"`, `["Zero", "One"`] }],
  ["an item that both have removed", LIST, { [EN]: [`"Two", `, ""], [FR]: [`"Deux", `, ""] }],
  ["a link that both have changed", LINKED, { [EN]: ["2025", "2026"], [FR]: ["2025", "2026"] }],
  [
    "reordered pages",
    PAGES,
    {
      [`${PAGE}.en_us.val.ts`]: [
        `"/en/a": "About", "/en/b": "Jobs"`,
        `"/en/b": "Jobs", "/en/a": "About"`,
      ],
    },
  ],
  [
    "changed slugs",
    PAGES,
    { [`${PAGE}.en_us.val.ts`]: ["/en/a", "/en/c"], [`${PAGE}.fr_fr.val.ts`]: ["/fr/y", "/fr/z"] },
  ],
  [
    "an ignored path",
    LIST,
    { [EN]: ["Two", "Six"] },
    { rules: { "no-outdated": ["warn", { ignore: ["1"] }] } },
  ],
])("accepts %s", async (_, files, changes, options) => {
  expect(await reportsAfter(files, changes, options)).toEqual([]);
});

test("reports a damaged file once", async () => {
  const project = createProject(site(LIST));
  writeTree(project.cwd, { ".val-locales/ui.records": "?" });
  expect(await lint(project.cwd)).toMatchObject([{ file: EN, messageId: "unreadableRecords" }]);
});

test.each([
  ["added", BODY, { [EN]: ["] }]", `] }, { tag: "p", children: ["More"] }]`] }, "More"],
  ["dropped", LIST, { [EN]: [`"Two", `, ""] }, "Deux"],
  ["relinked", LINKED, { [EN]: ["2025", "2026"] }, "PricesShop"],
])(
  "reports what the source has %s, until it is accepted",
  async (messageId, files, changes, quoted) => {
    const project = createProject(site(files));
    await project.must("lock");
    project.edit(changes);
    await project.must("lock");
    expect(await lint(project.cwd)).toMatchObject([
      { messageId, message: expect.stringContaining(`"${quoted}"`) },
    ]);
    await project.must("accept", FR);
    expect(await lint(project.cwd)).toEqual([]);
  },
);

test("reports a text that came back for review, until it is edited", async () => {
  const project = createProject(site(texts(`{ a: "Yes" }`, "{}")));
  await project.import(
    (await project.must("export", "fr_fr")).replace(
      "</source>",
      '</source><target state="needs-review-translation">Si</target>',
    ),
  );
  expect(await lint(project.cwd)).toMatchObject([{ messageId: "review" }]);
  project.edit({ [FR]: ["Si", "Oui"] });
  expect(await lint(project.cwd)).toEqual([]);
});

test("each kind of change in a rich text gets a report", async () => {
  const english = rich('"From 3 small farms"', '"Roasted here"', '"Closed today"');
  const french = rich('"De 3 petites fermes"', '"Torréfié ici"', '"Fermé ce jour"');
  const files = texts(`{ a: ${english} }`, `{ a: ${french} }`, "s.record(s.richtext())");
  const changes = { [EN]: [english, rich('"From 3 tiny farms"', '"Roasted here"')] };
  expect(await reportsAfter(files, changes)).toMatchObject([
    { messageId: "outdated", message: expect.stringContaining("tiny farms") },
    { messageId: "droppedOrReworded", message: expect.stringContaining("Fermé ce jour") },
  ]);
});

test("of two neighbours, the one whose numbers fit is taken as reworded, with a doubt", async () => {
  const english = `["Returns within 14 days", "Made each morning"]`;
  const french = `["Retours sous 14 jours", "Fait chaque matin"]`;
  const files = texts(english, french, "s.array(s.string())");
  expect(await reportsAfter(files, { [EN]: [english, `["Made each evening"]`] })).toMatchObject([
    { messageId: "droppedOrReworded", message: expect.stringContaining("Retours sous 14 jours") },
    { messageId: "outdated" },
  ]);
});
