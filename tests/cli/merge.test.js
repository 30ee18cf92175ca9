// What `import` does when both sides have moved on, and with what real tools send back.
import { describe, expect, test } from "vitest";
import { jsToXliff12, xliff12ToJs } from "xliff";
import { eslintConfig, settingsBlock } from "../support/cli.js";
import { PAGE_LAYOUTS } from "../support/layouts.js";
import { createProject } from "../support/project.js";
import { news, site, texts, translated } from "../support/sites.js";
import { link, paragraph as p } from "../support/team.js";
import { fillTargets, keysIn } from "../support/xliff.js";

const [EN, FR] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts"];
const RICH = "s.record(s.richtext({ style: { bold: true }, inline: { a: s.string() } }))";
const [TERMS, RULES] = ["https://a.example/terms", "https://a.example/rules"];
const open = (en, fr, schema) =>
  createProject(site(texts(JSON.stringify(en), JSON.stringify(fr), schema)));
const list = (tag, ...items) => ({
  tag,
  children: items.map((text) => ({ tag: "li", children: [p(text)] })),
});

async function locked(...contents) {
  const project = open(...contents);
  await project.must("lock");
  return project;
}

test("a conflict is named with both texts, and --force takes the file's", async () => {
  const project = open({ a: "Pay", b: "Go" }, { a: "Payer", b: "Aller" });
  const file = fillTargets(await project.must("export", "fr_fr", "--all"), (_, key) =>
    key === "a" ? "Régler" : undefined,
  );
  project.edit({
    [FR]: [
      ["Payer", "Acheter"],
      ["Aller", "Partir"],
    ],
  });
  expect(await project.import(file)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/"Acheter".*"Régler"/),
  });
  await project.import(file, "--force");
  expect(project.content(FR)).toEqual({ a: "Régler", b: "Partir" });
});

test("export overwrites no file with work in it, and writes no other format", async () => {
  const project = open({ a: "Pay" }, {});
  project.write({
    "fr.xlf": fillTargets(await project.must("export", "fr_fr", "--copy-source"), () => "Payer"),
    "notes.xml": "Mine",
  });
  const before = project.files();
  for (const [out, why] of [
    ["fr.xlf", "holds translations that are not in the site"],
    ["notes.xml", "may hold someone's work"],
    ["fr.po", "is no name for"],
  ])
    expect(await project.run("export", "fr_fr", "--out", out)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(why),
    });
  expect(project.files()).toEqual(before);
  await project.must("import", "fr.xlf");
  await project.must("export", "fr_fr", "--out", "fr.xlf");
});

test("a source that was copied for the tool is no translation", async () => {
  const project = open({ a: "Pay" }, {});
  const file = await project.must("export", "fr_fr", "--copy-source");
  expect(file).toContain('<target state="needs-translation">Pay</target>');
  expect((await project.import(file)).stdout).toContain("Nothing to do");
  await project.import(file.replace(">Pay</target>", ">Payer</target>"));
  expect(await project.left()).toEqual([]);
});

test("what import copies in stays untranslated when the source changes", async () => {
  const project = open([{ a: "Open", b: "Monday" }], [], "s.array(s.record(s.string()))");
  await project.translate("fr_fr", (_, key) => (key === "0.a" ? "Ouvert" : undefined));
  project.edit({ [EN]: ["Monday", "Friday"] });
  expect(await project.left()).toEqual(["untranslated 0.b"]);
});

test("one round gives a missing object all its plural forms", async () => {
  const project = createProject(
    site(
      translated("ui", {
        schema: "s.record(s.record(s.string()))",
        en_us: `{ a: { n_one: "Cat", n_other: "Cats" } }`,
        pl_pl: "{}",
      }),
    ),
  );
  expect(await project.translate("pl_pl", (_, key) => `pl ${key}`)).toMatchObject({ status: 0 });
  expect(await project.left()).toEqual([]);
});

describe("identity", () => {
  test("a market's own prices do not part an item from its source", async () => {
    const schema = "s.array(s.object({ name: s.string(), price: s.number() }))";
    const project = await locked(
      [
        { name: "Tea", price: 9 },
        { name: "Cup", price: 10 },
      ],
      [
        { name: "Thé", price: 10 },
        { name: "Tasse", price: 11 },
      ],
      schema,
    );
    project.edit({ [EN]: [`[{"name":"Tea"`, `[{"name":"Pot","price":30},{"name":"Green tea"`] });
    await project.translate("fr_fr", (source) => `fr ${source}`);
    expect(project.content(FR)).toEqual([
      { name: "fr Pot", price: 30 },
      { name: "fr Green tea", price: 10 },
      { name: "Tasse", price: 11 },
    ]);
  });

  test("a text that only its position pairs is not overwritten until it is accepted", async () => {
    const project = open(
      ["Free shipping"],
      ["Retrait à Lyon", "Livraison gratuite"],
      "s.array(s.string())",
    );
    expect(await project.must("lock")).toContain("by their order alone");
    project.edit({ [EN]: ["Free", "Fast"] });
    expect((await project.translate("fr_fr", () => "Livraison rapide")).stderr).toContain(
      "only its position",
    );
    expect(project.content(FR)).toEqual(["Retrait à Lyon", "Livraison gratuite"]);
  });

  test("pages that only their order pairs are not overwritten", async () => {
    const project = createProject(
      site(
        PAGE_LAYOUTS.suffixes(
          "s.string()",
          { "/en/cats": "Cats", "/en/dogs": "Dogs" },
          { "/fr/chiens": "Les chiens", "/fr/chats": "Nos chats" },
        ),
      ),
    );
    expect(await project.must("lock")).toContain("by their order alone");
    project.edit({ "app/[locale]/[slug]/page.en_us.val.ts": ["Cats", "All about cats"] });
    expect(await project.translate("fr_fr", () => "Tout sur le chat")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("only its position pairs it"),
    });
    expect(project.content("app/[locale]/[slug]/page.fr_fr.val.ts")).toEqual({
      "/fr/chiens": "Les chiens",
      "/fr/chats": "Nos chats",
    });
  });

  test("links that only their order pairs do not trade addresses", async () => {
    const project = await locked(
      { a: [p("See ", link(TERMS, "terms"), link(RULES, "privacy"))] },
      {
        a: [
          p(
            "Voir ",
            link("https://x.example/1", "vie privée"),
            link("https://x.example/2", "conditions"),
          ),
        ],
      },
      RICH,
    );
    project.edit({ [EN]: ["See", "Read"] });
    expect(
      (
        await project.translate(
          "fr_fr",
          () => 'Lire <g id="link-1">conditions</g><g id="link-2">vie privée</g>',
        )
      ).stderr,
    ).toContain("trade addresses");
  });

  test("a stock text does not put a new name beside an old price", async () => {
    const item = (name, price, more) => ({ name, price, more });
    const project = await locked(
      [item("Chair", 10, "Solid oak, by hand")],
      [item("Chaise", 10, "Chêne massif")],
      "s.array(s.object({ name: s.string(), price: s.number(), more: s.string() }))",
    );
    project.edit({ [EN]: [`"Chair","price":10`, `"Table","price":90`] });
    await project.translate("fr_fr", (source) => `fr ${source}`);
    expect(project.content(FR).map(({ name, price }) => `${name} ${price}`)).toEqual([
      "Chaise 10",
      "fr Table 90",
    ]);
    expect(await project.must("status")).toMatch(/source has dropped it.*\n.*"Chaise"/);
  });

  test("a new paragraph elsewhere does not take the place of one that is gone, and brings its picture", async () => {
    const picture = p({ tag: "img", src: "/public/a.png" });
    const project = await locked(
      { a: [p("Old offer"), p("Last")] },
      { a: [p("Ancienne offre"), p("Dernier")] },
      RICH,
    );
    project.write(
      texts(
        JSON.stringify({ a: [p("Last"), picture, p("Call us")] }),
        JSON.stringify(project.content(FR)),
        RICH,
      ),
    );
    await project.translate("fr_fr", () => "Appelez");
    expect(project.content(FR).a).toEqual([
      p("Ancienne offre"),
      p("Dernier"),
      picture,
      p("Appelez"),
    ]);
    expect(await project.left()).toEqual(["outdated a"]);
  });

  test("the texts of a union's new member are due", async () => {
    const member = (type) => `s.object({ type: s.literal("${type}"), title: s.string() })`;
    const project = await locked(
      { type: "sale", title: "Half price" },
      { type: "sale", title: "Moitié prix" },
      `s.union("type", ${member("sale")}, ${member("note")})`,
    );
    project.edit({ [EN]: [`"sale","title":"Half price"`, `"note","title":"Closed"`] });
    expect(await project.left()).toEqual(["missing title"]);
  });

  test("an edit of the words leaves a changed address outdated", async () => {
    const project = await locked(
      { a: [p("See ", link(TERMS, "terms"))] },
      { a: [p("Voir ", link(TERMS, "CGV"))] },
      RICH,
    );
    project.edit({ [EN]: [TERMS, RULES], [FR]: ["Voir", "Voyez"] });
    await project.must("lock");
    expect(await project.left()).toEqual(["outdated a"]);
  });

  test("a new entry of a list in a rich text goes into that list", async () => {
    const project = await locked(
      { a: [p("Bring"), list("ul", "Tea", "Milk")] },
      { a: [p("Apportez"), list("ul", "Thé", "Lait")] },
      RICH,
    );
    project.write(
      texts(
        JSON.stringify({ a: [list("ol", "Ring"), p("Bring"), list("ul", "Tea", "Cups", "Milk")] }),
        JSON.stringify(project.content(FR)),
        RICH,
      ),
    );
    expect(keysIn(await project.must("export", "fr_fr"))).toEqual(["a.0", "a.3"]);
    await project.translate("fr_fr", (source) => `fr ${source}`);
    expect(project.content(FR).a).toEqual([
      list("ol", "fr Ring"),
      p("Apportez"),
      list("ul", "Thé", "fr Cups", "Lait"),
    ]);
  });

  test("a link follows the source's new address, unless it is the locale's own", async () => {
    const project = await locked(
      { a: [p(link(TERMS, "Terms"))], b: [p(link(RULES, "Rules"))] },
      { a: [p(link(TERMS, "CGV"))], b: [p(link("https://a.example/loi", "Règles"))] },
      RICH,
    );
    project.edit({
      [EN]: [
        [TERMS, `${TERMS}-2`],
        [RULES, `${RULES}-2`],
      ],
    });
    const confirmed = (await project.must("export", "fr_fr")).replaceAll(
      "needs-review-translation",
      "translated",
    );
    expect((await project.import(confirmed)).stdout).toContain(
      "keeps its link to https://a.example/loi",
    );
    expect(project.content(FR)).toEqual({
      a: [p(link(`${TERMS}-2`, "CGV"))],
      b: [p(link("https://a.example/loi", "Règles"))],
    });
    expect(await project.left()).toEqual(["outdated b"]);
  });

  test("sync takes a renamed key along, in the references to it too", async () => {
    const project = createProject(
      site({
        ...translated("people", {
          schema: "s.record(s.string())",
          en_us: `{ kim: "Cook" }`,
          fr_fr: `{ kim: "Chef" }`,
        }),
        ...news(),
      }),
    );
    await project.must("lock");
    project.edit({ "people.en_us.val.ts": ["kim", "lee"], "news.en_us.val.ts": ["kim", "lee"] });
    await project.must("lock");
    await project.must("sync");
    expect([project.content("people.fr_fr.val.ts"), project.content("news.fr_fr.val.ts")]).toEqual([
      { lee: "Chef" },
      { by: "lee" },
    ]);
  });

  test("an outdated text stays so in a renamed family, and in another that it moves to", async () => {
    const family = (stem, en, fr) =>
      translated(stem, { schema: "s.record(s.string())", en_us: en, fr_fr: fr });
    const project = createProject(
      site({
        ...family("a", `{ x: "14 days", y: "Open" }`, `{ x: "14 jours", y: "Ouvert" }`),
        ...family("b", `{ z: "Yes" }`, `{ z: "Oui" }`),
      }),
    );
    await project.must("lock");
    project.write({
      ...Object.fromEntries(Object.keys(family("a", "", "")).map((name) => [name, null])),
      ...site({
        ...family("c", `{ x: "30 days" }`, `{ x: "14 jours" }`),
        ...family("b", `{ z: "Yes", y: "Shut" }`, `{ z: "Oui", y: "Ouvert" }`),
      }),
    });
    expect(await project.left()).toEqual(["outdated x"]);
    await project.must("lock");
    expect(await project.left()).toEqual(["outdated y", "outdated x"]);
  });

  test("records start afresh with another source locale", async () => {
    const project = await locked({ a: "Yes" }, { a: "Oui" });
    project.write(eslintConfig(settingsBlock({ sourceLocale: "fr_fr" })));
    expect(await project.must("status")).toContain("from another source locale");
    expect(await project.must("lock")).toContain("start afresh from fr_fr");
    expect(await project.left()).toEqual([]);
  });

  test("accept takes a change of the source for all locales, and no copy", async () => {
    const project = createProject(
      site(
        translated("ui", {
          schema: "s.record(s.string())",
          en_us: `{ a: "Chek out" }`,
          fr_fr: `{ a: "Payer" }`,
          de_de: `{ a: "Kasse" }`,
          sv_se: `{ a: "Chek out" }`,
        }),
      ),
    );
    await project.must("lock");
    project.edit({ [EN]: ["Chek", "Check"] });
    await project.must("accept", EN, "a");
    expect(await project.left()).toEqual(["untranslated a"]);
  });
});

describe("tools", () => {
  const SOURCE = { a: [p("Read the ", link(TERMS, "terms"), ". Then pay.")] };
  const RIGHT = { a: [p("Lisez les ", link(TERMS, "CGV"), ". Puis payez.")] };
  const seg = (mid, text) => `<mrk mtype="seg" mid="${mid}">${text}</mrk>`;
  const FIRST = 'Lisez les <g id="link-1">CGV</g>.';

  test.each([
    ["bx and ex", 'Lisez les <bx id="link-1" rid="r"/>CGV<ex id="2" rid="r"/>. Puis payez.'],
    ["bpt and ept", 'Lisez les <bpt id="link-1">{}</bpt>CGV<ept id="link-1">{}</ept>. Puis payez.'],
    ["a renumbered element", 'Lisez les <g id="7">CGV</g>. Puis payez.'],
    ["indentation", '\n   Lisez les\n   <g id="link-1">\n     CGV\n   </g>\n   . Puis payez.\n '],
    ["a lost space", seg(1, FIRST) + seg(2, "Puis payez.")],
    ["a tracked change", `${FIRST} <mrk mtype="x-sdl-deleted">Non.</mrk>Puis payez.`],
  ])("a target with %s is taken", async (_, target) => {
    const project = open(SOURCE, {}, RICH);
    expect(await project.translate("fr_fr", () => target)).toMatchObject({ status: 0 });
    expect(project.content(FR)).toEqual(RIGHT);
  });

  test.each([
    ["an empty segment", `${seg(1, FIRST)} ${seg(2, "")}`, "sentences"],
    ["a tool's mark", `${FIRST} {1&gt;Puis&lt;1} payez.`, "mark {1>"],
    ["too many characters", `${FIRST} ${"Puis payez. ".repeat(5)}`, "at most 40"],
  ])("a target with %s is skipped", async (_, target, why) => {
    const project = open(SOURCE, {}, RICH.replace("}))", "}).maxLength(40))"));
    expect(await project.translate("fr_fr", () => target)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(why),
    });
    expect(project.content(FR)).toEqual({});
  });

  test("a schema's pattern and least length hold", async () => {
    const project = open(
      { a: "Buy", b: "Sell" },
      {},
      "s.object({ a: s.string().regexp(/^[A-Z]/), b: s.string().minLength(3) })",
    );
    expect((await project.translate("fr_fr", () => "ah")).stderr).toMatch(
      /pattern.*\n.*at least 3/,
    );
  });

  test.each([
    ["nb_no", "no", 0],
    ["fr_fr", "fr", 0],
    ["zh_cn", "zh-TW", 2],
    ["en_gb", "en-US", 2],
  ])("a file for %s that says %s gives %i", async (locale, language, status) => {
    const project = createProject(
      site(
        translated("ui", { schema: "s.record(s.string())", en_us: `{ a: "Pay" }`, [locale]: "{}" }),
      ),
    );
    const file = fillTargets(await project.must("export", locale), () => "Betal");
    expect(
      (await project.import(file.replace(/target-language=".*?"/, `target-language="${language}"`)))
        .status,
    ).toBe(status);
  });

  test("a file comes back right through the package xliff", async () => {
    const project = open({ ...SOURCE, b: [p("A < b", { tag: "br" }, "c")] }, {}, RICH);
    const data = await xliff12ToJs(await project.must("export", "fr_fr"));
    const [first, second] = Object.values(data.resources.ui);
    first.target = [
      "Lisez les ",
      { GenericSpan: { ...first.source[1].GenericSpan, contents: "CGV" } },
      ". Puis payez.",
    ];
    second.target = ["Un < deux", second.source[1], "trois"];
    expect(await project.import(await jsToXliff12(data))).toMatchObject({ status: 0, stderr: "" });
    expect(project.content(FR)).toEqual({ ...RIGHT, b: [p("Un < deux", { tag: "br" }, "trois")] });
  });
});

test("export does not ask to import a file whose source has changed since", async () => {
  const project = open({ a: "Pay" }, {});
  project.write({ "fr.xlf": fillTargets(await project.must("export", "fr_fr"), () => "Payer") });
  await project.must("import", "fr.xlf");
  project.edit({ [EN]: ["Pay", "Buy"] });
  const { stderr } = await project.run("export", "fr_fr", "--out", "fr.xlf");
  expect(stderr).toContain("If you have imported it before");
  await project.must("export", "fr_fr", "--out", "fr.xlf", "--force");
});
