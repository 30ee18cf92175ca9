// Each case runs in its own process, which is killed if it takes too much memory or hangs.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli, eslintConfig } from "./support/cli.js";
import { mustRun, node } from "./support/commands.js";
import { CHECKOUT, INSTALLED, tempFolder } from "./support/folders.js";
import { reportsIn } from "./support/lint.js";
import { edit, news, people, site, texts, ui } from "./support/sites.js";

const MEBIBYTE = 1024 * 1024;
const [EN, FR, NEWS] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts", "news.fr_fr.val.ts"];
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");
const createSite = (files) => tempFolder({ ...site(files), ...INSTALLED, ...eslintConfig() });

async function lintCapped(cwd, file) {
  const eslint = path.join(CHECKOUT, "node_modules/eslint/bin/eslint.js");
  const args = ["--max-old-space-size=512", eslint, "--format", "json", file];
  const { status, stdout, stderr } = await node(args, { cwd, timeout: 60_000 });
  expect({ stderr, hasEnded: status === 0 || status === 1 }).toEqual({
    stderr: "",
    hasEnded: true,
  });
  return reportsIn(JSON.parse(stdout), cwd).map(({ rule, message }) => `${rule}: ${message}`);
}

/** The rules that report when the French news, with this base file, import the English people. */
async function rulesWith(base) {
  const files = edit(
    { ...people(), ...news({ base }) },
    { [NEWS]: ["people.fr_fr", "people.en_us"] },
  );
  return (await lintCapped(createSite(files), NEWS)).map((report) => report.split(":")[0]);
}

test("a file of 16 MiB is read, and a larger one is named as the cause", async () => {
  const padded = (text, size) => `${text}//`.padEnd(size, "x");
  const files = texts(`{ a: "A" }`, "{}");
  expect(
    await lintCapped(createSite({ ...files, [EN]: padded(files[EN], 16 * MEBIBYTE) }), FR),
  ).toEqual([expect.stringContaining(`lacks "a"`)]);
  expect(
    await lintCapped(createSite({ ...files, [EN]: padded(files[EN], 16 * MEBIBYTE + 1) }), FR),
  ).toEqual([expect.stringMatching(/^no-missing-keys: .*larger than 16 MiB/)]);
});

test("a file larger than the memory is not read", async () => {
  const cwd = createSite(ui());
  fs.truncateSync(path.join(cwd, "ui.val.ts"), 4096 * MEBIBYTE);
  expect(await lintCapped(cwd, FR)).toEqual([
    expect.stringMatching(/^val-imports: .*larger than 16 MiB/),
  ]);
});

test("a pipe with a Val file's name is not read", async () => {
  const cwd = createSite({ ...ui(), [EN]: null, "val.modules.ts": site(ui())["val.modules.ts"] });
  await mustRun("mkfifo", [path.join(cwd, EN)]);
  expect(await lintCapped(cwd, FR)).toEqual([expect.stringContaining("it is not a file")]);
});

const inConstants = (depth) =>
  `export const schema = (p) => { const s0 = s.keyOf(p);
${lines(depth, (n) => `const s${n + 1} = s.object({ a: s${n} }).nullable();`)}
return s${depth}; };`;
const inline = (depth) =>
  `export const schema = (p) => ${"s.array(".repeat(depth)}s.keyOf(p)${")".repeat(depth)};`;

test.each([
  ["200 deep in constants", inConstants(200), ["keyof-same-locale"]],
  ["200 deep inline", inline(200), ["keyof-same-locale"]],
  ["201 deep in constants", inConstants(201), []],
  ["201 deep inline", inline(201), []],
  ["20,000 deep in constants", inConstants(20_000), []],
  ["too deep to parse", inline(20_000), ["keyof-same-locale", "val-imports"]],
])("a schema %s", async (_, base, rules) => {
  expect(await rulesWith(base)).toEqual(rules);
});

test.each([
  [
    "constants that double",
    `const x0 = s.date();${lines(60, (n) => `const x${n + 1} = s.object({ a: x${n}, b: x${n} });`)}`,
  ],
  [
    "factories that double",
    `const f0 = (o) => s.date();${lines(60, (n) => `const f${n + 1} = (o) => s.object({ a: f${n}({}), b: f${n}({}) });`)}\nconst x60 = f60();`,
  ],
  [
    "lists that double",
    `const l0 = [s.date()];${lines(60, (n) => `const l${n + 1} = [...l${n}, ...l${n}];`)}\nconst x60 = s.union(...l60);`,
  ],
  [
    "strings that double",
    `const t0 = "ab";${lines(60, (n) => `const t${n + 1} = t${n} + t${n};`)}\nconst x60 = s.literal(t60);`,
  ],
  [
    "a long chain of names",
    `const n0 = s.date();${lines(20_000, (n) => `const n${n + 1} = n${n};`)}\nconst x60 = n20000;`,
  ],
  [
    "a long chain of maps",
    `const m0 = [s.date()];${lines(20_000, (n) => `const m${n + 1} = m${n}.map((x) => x);`)}\nconst x60 = s.object({ ${lines(200, (n) => `k${n}: s.array(s.union("t", ...m${(n + 1) * 100}.map(s.array))),`)} });`,
  ],
  ["a function applied to itself", "const x60 = ((f) => f(f, {}))((f) => s.array(f(f, {})));"],
])("%s end, and hide nothing beside them", async (_, code) => {
  const base = `${code}\nexport const schema = (p) => s.object({ by: s.keyOf(p), x: x60 });`;
  expect(await rulesWith(base)).toEqual(["keyof-same-locale"]);
});

test("thousands of wrong keys on one line end", async () => {
  const keys = (prefix) => `{ ${lines(10_000, (n) => `${prefix}${n}: "",`).replaceAll("\n", "")} }`;
  expect(await lintCapped(createSite(texts(keys("source"), keys("own"))), FR)).toHaveLength(10_001);
});

test("long runs of braces and spaces in a text end", async () => {
  const text = (run) =>
    `{ a: "${run.repeat(200_000)}", b: "{{${" ".repeat(200_000)}", c: "${"{a,plural,other{".repeat(20_000)}" }`;
  expect(await lintCapped(createSite(texts(text("{"), text("{a "))), FR)).toEqual([
    expect.stringContaining("nested too deeply"),
  ]);
});

// Work that grew with the square of these lengths would outlast the process's time limit many times.
test.each([
  ["words", "Word ".repeat(MEBIBYTE / 5)],
  ["Japanese", "言葉です".repeat(MEBIBYTE / 12)],
  ["open braces", "{".repeat(MEBIBYTE)],
  ["a name without end", `{${"a".repeat(MEBIBYTE)}`],
  ["placeholders", "{a} %s $t(a) ".repeat(MEBIBYTE / 13)],
  ["open tags", "<a>".repeat(MEBIBYTE / 3)],
  ["tags without end", "<a ".repeat(MEBIBYTE / 3)],
  ["open plurals", "{n, plural, other {".repeat(10_000)],
  ["open tags in ICU", `{n, number}${"<a>".repeat(10_000)}`],
  ["many plurals", "{n, plural, =0 {a} other {#}} ".repeat(MEBIBYTE / 30)],
])("a long text of %s is read to its end", async (_, text) => {
  const content = (first) => `{ a: "${first} ${text}", b: "${text}" }`;
  const cwd = createSite(texts(content("{x}"), content("{y}")));
  expect((await lintCapped(cwd, FR)).join()).toMatch(/\{y\}|valid-message/);
  expect(await cli(cwd, ["status"])).toMatchObject({ status: 0, stderr: "" });
});
