import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cli } from "../support/cli.js";
import { CHECKOUT, tempFolder, writeTree } from "../support/folders.js";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { validateWithVal } from "../support/real-val.js";
import { edit, page, people, rich, site, texts, translated } from "../support/sites.js";
import { escapeXml, fillTargets, keysIn } from "../support/xliff.js";

const [EN, FR] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts"];
const RICH = "s.richtext({ style: { bold: true }, inline: { a: true } })";
const bold = (text) => `{ tag: "span", styles: ["bold"], children: [${JSON.stringify(text)}] }`;
const link = (href, text) => `{ tag: "a", href: "${href}", children: [${JSON.stringify(text)}] }`;
const SIMPLE = site(texts(`{ a: "Hello {name}", b: "Bye" }`, `{ a: 'Hello {name}', b: "Bye" }`));
const FRENCH = { a: "Ça va, {name} ?", b: "Adieu" };
const TRANSLATED = edit(SIMPLE, {
  [FR]: [
    ["Hello {name}", FRENCH.a],
    ["Bye", FRENCH.b],
  ],
});
const sample = () => fs.readFileSync(path.join(CHECKOUT, "tests/fixtures/formats/1.xlf"), "utf8");
const modulesOf = (project) =>
  Object.fromEntries(
    Object.entries(project.files()).filter(([name]) => !name.startsWith(".val-locales")),
  );

test("exports what is left, with notes, old translations and inline elements", async () => {
  const schema = `s.object({ a: s.string().describe("On a button"), b: s.string(), c: ${RICH}, d: s.string() })`;
  const second = `"Read ", ${bold("all")}, ${link("https://a.example", "<terms>")}`;
  const project = createProject(
    site(
      texts(
        `{ a: "Buy", b: "14 days", c: ${rich(`"Hi"`, second)}, d: "Yes" }`,
        `{ b: "14 jours", c: ${rich(`"Salut"`, second)}, d: "Oui" }`,
        schema,
      ),
    ),
  );
  await project.must("lock");
  project.edit({ [EN]: ["14 days", "30 days"] });
  const xliff = await project.must("export", "fr_fr");
  expect(keysIn(xliff)).toEqual(["a", "b", "c.1"]);
  expect(xliff).toContain(`source-language="en-US" target-language="fr-FR"`);
  expect(xliff).toMatch(/<source>Buy<\/source>\s*<note>On a button/);
  expect(xliff).toMatch(/30 days<\/source>\s*<target state="needs-review-translation">14 jours/);
  expect(xliff).toContain(
    `Read <g id="bold-1" ctype="bold">all</g><g id="link-1" ctype="link">&lt;terms&gt;</g>`,
  );
  expect(keysIn(await project.must("export", "fr_fr", "--all"))).toEqual([
    "a",
    "b",
    "c.0",
    "c.1",
    "d",
  ]);

  // A file that comes back as it went changes nothing, and clears no outdated text.
  const before = project.files();
  expect(await project.import(xliff)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/3 units came without a new translation: ui \w/),
  });
  expect(project.files()).toEqual(before);
  await project.must("export", "fr_fr", "--out", "fr.xlf");
  expect(project.files()["fr.xlf"]).toBe(xliff);
});

const utf16 = (text) => Buffer.from(`\uFEFF${text.replace("UTF-8", "UTF-16")}`, "utf16le");
test.each([
  ["as format 1 has it", (text) => text],
  ["with a byte-order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", utf16],
  ["in UTF-16, big end first", (text) => utf16(text).swap16()],
  [
    "in the code page that it declares",
    (text) => Buffer.from(text.replace("UTF-8", "windows-1252"), "latin1"),
  ],
  ["without indentation", (text) => text.replace(/>\s+</g, "><")],
  ["with indented targets", (text) => text.replace(/<target>(.*)</g, "<target>\n      $1\n    <")],
  ["with CDATA", (text) => text.replace(/<target>(.*)</g, "<target><![CDATA[$1]]><")],
  [
    "with a namespace prefix",
    (text) => text.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x="),
  ],
  [
    "with segments",
    (text) =>
      text.replace(
        /<target>(..)(.*)</g,
        '<target><mrk mtype="seg" mid="1">$1</mrk><mrk mtype="seg" mid="2">$2</mrk><',
      ),
  ],
  [
    "in another order and a group",
    (text) =>
      text.replace(
        /(<trans-unit.*?<\/trans-unit>)\s*(<trans-unit.*<\/trans-unit>)/s,
        "<group>$2</group>$1",
      ),
  ],
])("imports a file %s", async (_, save) => {
  const project = createProject(SIMPLE);
  expect(await project.import(save(sample()))).toMatchObject({ status: 0, stderr: "" });
  expect(modulesOf(project)).toEqual(TRANSLATED);
});

test("records what it imports, has a dry run, and changes nothing a second time", async () => {
  const project = createProject(SIMPLE);
  await project.import(sample(), "--dry-run");
  expect(project.files()).toEqual(SIMPLE);
  await project.import(sample());
  const after = project.files();
  expect((await project.import(sample())).stdout).toContain("Nothing to do");
  expect(project.files()).toEqual(after);
  project.edit({ [EN]: ["Bye", "Goodbye"] });
  expect(await project.left()).toEqual(["outdated b"]);
});

test.each([
  [
    "whose source has changed",
    (text) => text.replace(/(?<=\.)\w{8}(?=" resname="a")/, "00000000"),
    "source has changed",
  ],
  [
    "that is unknown",
    (text) => text.replace(/id="[^"]*"(.*\s*<source>)Hello/, 'id="x"$1Howdy'),
    "unknown",
  ],
  [
    "that breaks a placeholder",
    (text) => text.replace("va, {name}", "va, {nom}"),
    "has {nom} where ui.en_us.val.ts has {name}",
  ],
  ["that breaks the syntax", (text) => text.replace("va, {name}", "va, {name}}"), "broken"],
  ["with an element of its own", (text) => text.replace("Ça", '<g id="1">Ça</g>'), "element 1"],
])("skips and names a unit %s", async (_, change, reason) => {
  const project = createProject(SIMPLE);
  const { status, stderr } = await project.import(change(sample()));
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Skipped ui a: /);
  expect(stderr).toContain(reason);
  expect(modulesOf(project)).toEqual(edit(SIMPLE, { [FR]: ["Bye", "Adieu"] }));
});

test.each([
  ["cut", (text) => text.slice(0, -60), "may be cut off"],
  ["empty", () => "", "it is empty"],
  ["foreign", (text) => text.replace(/ id="[^"]*" resname="."/g, ' id="1"'), "none of its units"],
  ["HTML", () => "<html/>", "no XLIFF"],
  ["XLIFF 2", (text) => text.replace('"1.2"', '"2.0"'), "only 1.2"],
  ["newer", (text) => text.replaceAll('id="v1', 'id="v3'), "newer version"],
  ["German", (text) => text.replace('"fr-FR"', '"de-DE"'), "exported for fr_fr"],
  [
    "DTD's entity in a",
    (text) =>
      text.replace("<xliff", '<!DOCTYPE xliff [<!ENTITY e "x">]><xliff').replace("Adieu", "&e;"),
    "never expanded",
  ],
  ["too large", (text) => text.padEnd(64 * 1024 * 1024 + 1), "larger than 64 MiB"],
])("a %s file is an error that changes nothing", async (_, change, cause) => {
  const project = createProject(SIMPLE);
  expect(await project.import(change(sample()))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(project.files()).toEqual(SIMPLE);
});

test("follows no link out of the project", async () => {
  const elsewhere = tempFolder({ [FR]: SIMPLE[FR] });
  const project = createProject({ ...SIMPLE, [FR]: { link: path.join(elsewhere, FR) } });
  expect(await project.import(sample())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("outside the project"),
  });
  expect(fs.readFileSync(path.join(elsewhere, FR), "utf8")).toBe(SIMPLE[FR]);
});

test("a write that fails after a module was replaced takes that back", async () => {
  const project = createProject(SIMPLE);
  await project.must("lock");
  const before = project.files();
  const folder = tempFolder({
    "in.xlf": sample(),
    "full-disk.mjs": `import fs from "node:fs";
const { renameSync } = fs;
fs.renameSync = (from, to) => {
  if (to.endsWith(".records") && from.endsWith(".tmp")) throw Object.assign(new Error(), { code: "ENOSPC" });
  renameSync(from, to);
};`,
  });
  const nodeArgs = ["--import", path.join(folder, "full-disk.mjs")];
  const { status, stderr } = await cli(project.cwd, ["import", path.join(folder, "in.xlf")], {
    nodeArgs,
  });
  expect({ status, stderr }).toEqual({
    status: 2,
    stderr: expect.stringContaining("ENOSPC. Nothing was changed"),
  });
  expect(project.files()).toEqual(before);
});

test("adds the files, keys, items and paragraphs that a locale lacks, with its own links", async () => {
  const schema = `s.object({ list: s.array(s.object({ id: s.string().raw(), text: s.string() })), note: s.string().nullable(), body: ${RICH} })`;
  const item = (id, text) => `{ id: "${id}", text: "${text}" }`;
  const project = createProject(
    site({
      ...page("app/[locale]", { en_us: ["/en"], fr_fr: ["/fr"] }),
      ...translated("solo", { schema: "s.string()", en_us: `"Alone"` }),
      ...texts(
        `{ list: [${item("a", "One")}, ${item("b", "Two")}], note: "Note", body: ${rich(`"Go ", ${link("/en", "home")}`, `"Bye"`)} }`,
        `{ list: [${item("b", "Deux")}], note: null, body: [] }`,
        schema,
      ),
    }),
  );
  expect(await project.translate("fr_fr", (source) => `FR ${source}`)).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(project.files()[FR]).toContain(
    `{ list: [${item("a", "FR One")}, ${item("b", "Deux")}], note: "FR Note", body: ${rich(`"FR Go ", ${link("/fr", "home")}`, `"FR Bye"`)} }`,
  );
  expect(project.files()["solo.fr_fr.val.ts"]).toContain(`"FR Alone"`);
  expect(await lint(project.cwd, { preset: "strict" })).toEqual([]);
});

test("keeps the translation's own link, and refuses to lose one", async () => {
  const content = (href) => `{ a: ${rich(`"See ", ${link(href, "this")}`)} }`;
  const project = createProject(
    site(
      texts(content("https://a.example/en"), content("https://a.example/fr"), `s.record(${RICH})`),
    ),
  );
  expect((await project.translate("fr_fr", () => "Voir")).stderr).toContain(
    "lacks the element link-1",
  );
  await project.translate("fr_fr", () => '<g id="link-1">Ceci</g> est à voir');
  expect(project.files()[FR]).toContain(
    rich(`${link("https://a.example/fr", "Ceci")}, " est à voir"`),
  );
});

test("writes into a c.json file", async () => {
  const project = createProject(
    site({
      ...people(),
      ...texts(...["en", "fr"].map((name) => `{ a: c.json(() => import("./${name}.val.json")) }`)),
    }),
  );
  writeTree(project.cwd, { "en.val.json": `"Hello"\n`, "fr.val.json": `"Hello"\n` });
  await project.translate("fr_fr", () => '"Salut"\t!');
  expect(project.files()).toMatchObject({
    "en.val.json": `"Hello"\n`,
    "fr.val.json": `"\\"Salut\\"\\t!"\n`,
  });
});

test("a target that equals its source is done only if the translator confirms it", async () => {
  const project = createProject(SIMPLE);
  const copied = fillTargets(await project.must("export", "fr_fr"), (source) => source);
  await project.import(copied.replace("<target>Bye", '<target state="final">Bye'));
  expect(await project.left()).toEqual(["untranslated a"]);
});

test("random strings and rich texts load in Val exactly as they went in", async () => {
  const hard = fc.constantFrom(
    '"',
    "'",
    "`",
    "${",
    "\\",
    "\\n",
    "</script>",
    "\n",
    "\r",
    "\r\n",
    "\t",
    "&amp;",
    "]]>",
    " ",
    "\u2028",
    "\u00A0",
    "😀",
    "*/",
    "//",
  );
  const unwritable = fc.constantFrom("\0", "\u001B", "\uD800", "\uFFFF");
  // The letter first keeps a text from being blank, and the sign last keeps it from holding a placeholder.
  const textOf = (...units) =>
    fc
      .array(fc.oneof(...units, fc.string({ unit: "grapheme", maxLength: 3 })), { maxLength: 6 })
      .map(
        (parts) =>
          `w${parts
            .join("§")
            .replace(/[}>%](?!$)/g, "$&§")
            .replace(/\{/g, "{§")
            .replace(/%/g, "%§")}`,
      );
  const inline = (text) =>
    fc.array(fc.tuple(fc.constantFrom("text", "span", "a"), text), { minLength: 1, maxLength: 4 });
  const blockOf = (parts) => ({
    tag: "p",
    children: parts.flatMap(([tag, text]) => [
      { tag: "br" },
      {
        text,
        span: { tag, styles: ["bold"], children: [text] },
        a: { tag, href: "https://a.example", children: [text] },
      }[tag],
    ]),
  });
  const entries = fc.sample(
    fc.record({
      source: textOf(hard, unwritable),
      target: textOf(hard),
      mark: fc.constantFrom('"', "'", "`"),
      blocks: fc.array(inline(textOf(hard, unwritable)), { minLength: 1, maxLength: 2 }),
    }),
    { seed: Number(process.env.SEED ?? 11), numRuns: 200 },
  );
  const recordOf = (value) =>
    Object.fromEntries(entries.map((entry, n) => [`k${n}`, value(entry)]));
  const english = recordOf(({ source, blocks }) => ({
    copied: source,
    written: "Text",
    rich: blocks.map(blockOf),
  }));
  const french = `{ ${entries.map(({ mark }, n) => `k${n}: { written: ${mark}${mark} }`)} }`;
  const schema =
    "s.record(s.object({ copied: s.string(), written: s.string(), rich: s.richtext({ style: { bold: true }, inline: { a: s.string() } }) }))";
  const project = createProject(site(texts(JSON.stringify(english), french, schema)));

  const result = await project.translate("fr_fr", (source, key) =>
    key.endsWith("written") ? escapeXml(entries[/\d+/.exec(key)[0]].target) : `fr ${source}`,
  );
  expect(result).toMatchObject({ status: 0, stderr: "" });
  const { sources, errors } = await validateWithVal(project.files());
  expect(errors).toEqual([]);
  expect(sources.get(`/${FR}`)).toEqual(
    recordOf(({ source, target, blocks }) => ({
      copied: `fr ${source}`,
      written: target,
      rich: blocks
        .map(blockOf)
        .map(({ tag, children }) => ({ tag, children: ["fr ", ...children] })),
    })),
  );
});
