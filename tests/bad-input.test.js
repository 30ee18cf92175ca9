// Seeded, so that a failure can be repeated. SEED and RUNS try other inputs.
import { parse } from "@typescript-eslint/parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exampleFiles, tempFolder, writeTree } from "./support/folders.js";
import { applyFix, createESLint, reportsIn } from "./support/lint.js";
import { asLines, mistakenFiles } from "./support/mistakes.js";

const seed = Number(process.env.SEED ?? 1);
const scale = Number(process.env.RUNS ?? 1);
const FILES = mistakenFiles();
const NAMES = Object.keys(FILES).filter((name) => /\.val\.ts$|modules/.test(name));

const TOKEN = /"(?:[^"\\\n]|\\.)*"|[\w$]+|\s+|[^]/g;
const SNIPPETS = [
  ...`null undefined 1 -1 "" [] {} c s schema authors this \`a\` /a/ 1n ...x [,] c.define c.define() s.keyOf() s.object() s.union() s.locale() s.router() (()=>{}) import("x") "/en_us/a" "{a,plural,}" "./posts.val" "./authors.nb_no.val" "/" __proto__`.split(
    " ",
  ),
  "/* , */",
  "// ,\n",
  " as const",
  "export ",
  "const x = ",
  "\r\n",
];

const mutation = fc.record({
  kind: fc.constantFrom(
    "replace",
    "replace",
    "replace",
    "insert",
    "delete",
    "copy",
    "dropLine",
    "doubleLine",
    "cut",
  ),
  at: fc.noBias(fc.nat()),
  from: fc.noBias(fc.nat()),
  snippet: fc.constantFrom(...SNIPPETS),
});

function mutate(text, { kind, at, from, snippet }) {
  if (kind === "cut") return text.slice(0, at % (text.length + 1));
  const parts = text.match(kind.endsWith("Line") ? /.*\n?/g : TOKEN) ?? [""];
  // Changing a word or a string, unlike a bracket, mostly leaves code that parses.
  const words = [...parts.keys()].filter((index) => /\w/.test(parts[index]));
  const pick = (number) =>
    kind === "insert" || words.length === 0 ? number % parts.length : words[number % words.length];
  const index = pick(at);
  const replacements = {
    replace: snippet,
    insert: snippet + parts[index],
    copy: parts[pick(from)],
    doubleLine: parts[index].repeat(2),
  };
  return parts.with(index, replacements[kind] ?? "").join("");
}

const mutated = fc
  .tuple(fc.constantFrom(...NAMES), fc.array(mutation, { minLength: 1, maxLength: 2 }))
  .map(([name, mutations]) => [name, mutations.reduce(mutate, FILES[name])]);

test("on mutated files no rule throws, each edit parses, and a second --fix changes nothing", async () => {
  const cwd = tempFolder(FILES);
  const [checker, fixer] = [false, true].map((fix) => createESLint(cwd, { preset: "strict", fix }));
  const counts = { parsed: 0, edits: 0 };

  const holds = fc.asyncProperty(mutated, async ([filePath, text]) => {
    const [{ messages }] = await checker.lintText(text, { filePath });
    if (messages.some(({ fatal }) => fatal)) return;
    counts.parsed++;
    for (const { line, endLine, fix, suggestions = [] } of messages) {
      expect(endLine).toBe(line);
      for (const edit of [fix ?? [], suggestions.map((suggestion) => suggestion.fix)].flat()) {
        counts.edits++;
        parse(applyFix(text, edit), { sourceType: "module" });
      }
    }
    const [{ output = text }] = await fixer.lintText(text, { filePath });
    const [again] = await fixer.lintText(output, { filePath });
    expect(again).toMatchObject({ fatalErrorCount: 0, fixableErrorCount: 0 });
    expect(again.output).toBeUndefined();
  });
  await fc.assert(holds, { seed, numRuns: 1000 * scale });
  expect(counts.parsed).toBeGreaterThan(300);
  expect(counts.edits).toBeGreaterThan(100);
});

test("beside mutated files no rule throws, and the order of files changes nothing", async () => {
  const order = fc.shuffledSubarray(NAMES, { minLength: NAMES.length });
  const holds = fc.asyncProperty(
    fc.array(mutated, { minLength: 1, maxLength: 4 }),
    order,
    async (changes, shuffled) => {
      const files = { ...FILES, ...Object.fromEntries(changes) };
      // A folder for each order, so that neither starts with what the other has cached.
      const lintIn = async (names) => {
        const cwd = tempFolder(files);
        const eslint = createESLint(cwd, { preset: "strict" });
        const results = [];
        for (const filePath of names)
          results.push(...(await eslint.lintText(files[filePath], { filePath })));
        return asLines(reportsIn(results, cwd));
      };
      expect(await lintIn(shuffled)).toEqual(await lintIn(NAMES));
    },
  );
  await fc.assert(holds, { seed, numRuns: 40 * scale });
});

test("no tsconfig.json or package.json makes a rule throw", async () => {
  const junk = fc.oneof(
    fc.constantFrom("*", "@/*", "./*", "./tsconfig.json", ".", "", "*/*"),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const loose = (arbitrary) => fc.oneof({ arbitrary, weight: 3 }, junk);
  const some = (fields) => loose(fc.record(fields, { requiredKeys: [] }));
  const aliases = (key) => some({ [key]: loose(fc.array(junk, { maxLength: 2 })), "*": junk });
  const tsconfig = some({
    extends: junk,
    include: loose(fc.array(junk)),
    references: loose(fc.array(some({ path: junk }), { maxLength: 2 })),
    compilerOptions: some({
      baseUrl: junk,
      rootDirs: loose(fc.array(junk)),
      paths: aliases("@/*"),
    }),
  });
  const manifest = some({ name: junk, type: junk, exports: junk, imports: aliases("#a/*") });

  const filePath = "content/posts.fr_fr.val.ts";
  const text = `import "@/content/topics.val";\nimport "#a/topics.val";\nimport "./topics.val.js";\n${FILES[filePath]}`;
  const cwd = tempFolder(FILES);
  const eslint = createESLint(cwd);
  const holds = fc.asyncProperty(tsconfig, manifest, async (...configs) => {
    const [first, second] = configs.map((config) => JSON.stringify(config));
    writeTree(cwd, { "tsconfig.json": first, "package.json": second });
    const [{ messages }] = await eslint.lintText(text, { filePath });
    expect(messages.map(({ ruleId }) => ruleId)).toContain("val-locales/keyof-same-locale");
  });
  await fc.assert(holds, { seed, numRuns: 300 * scale });
});

test("a file that is cut anywhere, as while typing, throws in no rule of any file", async () => {
  const files = exampleFiles();
  const cwd = tempFolder(files);
  const eslint = createESLint(cwd, { preset: "strict" });
  const [base, filePath] = ["content/posts.val.ts", "content/posts.fr_fr.val.ts"];
  const rules = new Set();
  for (let length = 0; length <= files[base].length; length++) {
    writeTree(cwd, { [base]: files[base].slice(0, length) });
    const [{ messages }] = await eslint.lintText(files[filePath], { filePath });
    for (const { ruleId } of messages) rules.add(ruleId);
  }
  expect([...rules]).toEqual(["val-locales/val-imports"]);
});
