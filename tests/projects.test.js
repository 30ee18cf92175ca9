// Projects as people lay them out, save them and change them.
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import markdown from "@eslint/markdown";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { exampleFiles, tempFolder, writeTree } from "./support/folders.js";
import { brief, createESLint, lint, reportsIn } from "./support/lint.js";
import { asLines, expectedLines, mistakenFiles } from "./support/mistakes.js";
import { scenarios } from "./support/scenarios.js";
import { edit, inFolder, news, people, site, ui, valFile } from "./support/sites.js";

const NEWS = "news.fr_fr.val.ts";
const [EN, FR] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts"];
const tsconfig = (compilerOptions, more) => JSON.stringify({ compilerOptions, ...more });
const TILDE = { paths: { "~/*": ["./*"] } };

/** The French news import the English people by `specifier`, which must be followed and kept. */
const importing = (specifier, files = {}) => ({
  files: {
    ...people(),
    ...news({ head: `import people from "${specifier}";\nimport { schema } from "./news.val";` }),
    ...files,
  },
  mistake: { [NEWS]: ["people.fr_fr", "people.en_us"] },
  reports: [{ file: NEWS, at: `"${specifier.replace("LOCALE", "en_us")}"` }],
  fix: "reverts",
});

scenarios("keyof-same-locale", {
  "resolves imports": {
    "by baseUrl": importing("people.LOCALE.val", { "tsconfig.json": tsconfig({ baseUrl: "." }) }),
    "by the second path of an alias": importing("~/people.LOCALE.val", {
      "tsconfig.json": tsconfig({ paths: { "~/*": ["./src/*", "./*"] } }),
    }),
    "by a tsconfig with comments": importing("~/people.LOCALE.val", {
      "tsconfig.json": `\uFEFF// Aliases.\n{ "compilerOptions": { "paths": { "~/*": ["./*"], }, }, }`,
    }),
    "by a tsconfig that extends a package": importing("~/people.LOCALE.val", {
      "tsconfig.json": `{ "extends": ["@acme/config/base.json"] }`,
      "node_modules/@acme/config/base.json": tsconfig({ paths: { "~/*": ["${configDir}/*"] } }),
    }),
    "by the reference that includes the file": {
      config: [{ ignores: ["tools"] }],
      ...importing("~/people.LOCALE.val", {
        "tsconfig.json": `{ "files": [], "references": [{ "path": "./tools" }, { "path": "./app.json" }] }`,
        "tools/tsconfig.json": tsconfig(TILDE, { references: [{ path: ".." }] }),
        "tools/people.en_us.val.js": "",
        "app.json": tsconfig(TILDE),
      }),
    },
    "by jsconfig.json": importing("~/people.LOCALE.val", {
      "tsconfig.json": null,
      "jsconfig.json": tsconfig(TILDE),
    }),
    "by #imports": importing("#val/people.LOCALE.val", {
      "package.json": `{ "imports": { "#val/*": "./*.ts" } }`,
    }),
    "with .js for .ts": importing("./people.LOCALE.val.js"),
    "without an extension under nodenext": importing("./people.LOCALE.val", {
      "tsconfig.json": tsconfig({ module: "nodenext" }),
      "package.json": `{ "type": "module" }`,
    }),
    "beside a tsconfig that extends itself": importing("./people.LOCALE.val.ts", {
      "tsconfig.json": `{ "extends": "./tsconfig.json" }`,
    }),
    "beside a tsconfig of nonsense": importing("./people.LOCALE.val.ts", {
      "tsconfig.json": `{ "references": [1, { "path": 2 }], "compilerOptions": { "paths": { "*": 3 } } }`,
    }),
    "through a linked folder": {
      ...importing("./link/people.LOCALE.val", { link: { link: "." } }),
      // The fix takes the shortest way.
      fix: { "news.fr_fr.val.ts": ["./link/people.en_us", "./people.fr_fr"] },
    },
    "through a linked package": importing("content/people.LOCALE.val", {
      "node_modules/content": { link: ".." },
    }),
  },
});

test("a JavaScript file counts, and not the declarations beside it", async () => {
  const files = {
    ...people(),
    ...news(),
    "news.val.ts": null,
    "news.val.js": news()["news.val.ts"],
    "news.val.d.ts": "",
  };
  const cwd = tempFolder(edit(site(files), { [NEWS]: ["people.fr_fr", "people.en_us"] }));
  expect(brief(await lint(cwd))).toEqual([`${NEWS} keyof-same-locale`]);
});

test("a base file may be a link", async () => {
  const files = {
    ...ui(),
    "ui.val.ts": { link: "shared/labels.val.ts" },
    "shared/labels.val.ts": ui()["ui.val.ts"],
  };
  expect(await lint(tempFolder(site(files)))).toEqual([]);
});

test("a folder that is linked into a site has the site's paths", async () => {
  const files = site(
    Object.fromEntries(
      Object.entries(inFolder("content", ui())).map(([name, text]) => [
        name,
        text.replace('"/ui', '"/content/ui'),
      ]),
    ),
  );
  const outside = Object.entries(files).map(([name, text]) => [
    name.startsWith("content") ? name : `web/${name}`,
    text,
  ]);
  const cwd = path.join(
    tempFolder({ ...Object.fromEntries(outside), "web/content": { link: "../content" } }),
    "web",
  );
  expect(reportsIn(await createESLint(cwd).lintFiles(`content/${FR}`), cwd)).toEqual([]);
});

test("the result is the same from any working directory, and through a link", async () => {
  const top = tempFolder({
    ...inFolder("apps/web", mistakenFiles()),
    "package.json": "{}",
    link: { link: "apps/web" },
  });
  for (const [cwd, root] of [
    [top, "apps/web"],
    [path.join(top, "link"), "link"],
  ]) {
    const results = await createESLint(cwd).lintFiles(path.join(top, root));
    expect(asLines(reportsIn(results, path.join(top, root)))).toEqual(await expectedLines());
  }
  const content = path.join(top, "apps/web/content");
  const reports = reportsIn(await createESLint(content).lintFiles("."), path.dirname(content));
  expect(asLines(reports)).toEqual(
    (await expectedLines()).filter((line) => line.startsWith("content/")),
  );
});

test("users' code is never run", async () => {
  const cwd = tempFolder();
  const marker = path.join(cwd, "ran");
  const code = `process.getBuiltinModule("fs").writeFileSync(${JSON.stringify(marker)}, "")`;
  writeTree(
    cwd,
    site(ui({ base: `${code};\nexport const schema = (() => (${code}, s.string()))();` })),
  );
  expect(await lint(cwd)).toEqual([]);
  expect(fs.existsSync(marker)).toBe(false);
});

describe("the linted text", () => {
  const lintText = async (cwd, text, name, options) =>
    brief(reportsIn(await createESLint(cwd, options).lintText(text, { filePath: name }), cwd));

  test("counts, and not the disk, when an import leads back to it", async () => {
    const files = site(
      ui({
        base: `import self from "./ui.en_us.val";\nexport const schema = s.record(s.keyOf(self));`,
        en_us: `{ a: "a" }`,
        fr_fr: "{}",
      }),
    );
    const cwd = tempFolder(files);
    expect(await lintText(cwd, files[EN].replace(`a: "a"`, `b: "b"`), EN)).toEqual([]);
    expect(await lintText(cwd, files[EN].replace(`a: "a"`, `b: "a"`), EN)).toEqual([
      `${EN} keyof-key-exists`,
    ]);
  });

  test("leaves no trace in the next lint", async () => {
    const files = site(ui());
    const cwd = tempFolder(files);
    await lintText(cwd, files[EN].replace("yes:", "no:"), EN);
    await lintText(cwd, files[EN], "ui.EN_US.val.ts");
    expect(await lint(cwd)).toEqual([]);
  });

  test("may be in a folder that does not exist yet", async () => {
    const text = valFile(`export default c.define("/a.val.ts", s.number(), 1);`);
    expect(await lintText(tempFolder(site({})), text, "new/a.val.ts")).toEqual([
      "new/a.val.ts define-path",
      "new/a.val.ts registered-module",
    ]);
  });

  test("has no report without a name, or as a code block in Markdown", async () => {
    const code = valFile(`export default c.define("/wrong.val.ts", s.number(), 1);`);
    const page = ["js", `ts filename="a.val.ts"`]
      .map((info) => `\`\`\`${info}\n${code}\`\`\`\n`)
      .join("\n");
    const cwd = tempFolder({ ...site({}), "guide.md": page });
    const seen = [];
    const spy = { create: ({ filename }) => (seen.push(path.basename(filename)), {}) };
    const config = [
      { files: ["**/*.md"], plugins: { markdown }, processor: "markdown/markdown" },
      { plugins: { spy: { rules: { spy } } }, rules: { "spy/spy": "error" } },
    ];
    expect(await lint(cwd, { config })).toEqual([]);
    expect(seen).toContain("1_a.val.ts");
    expect(await lintText(cwd, code, "guide.md/0.val.ts")).toEqual([]);
    expect(await lintText(cwd, code, undefined)).toEqual([]);
  });
});

test("a file in another language is left alone", async () => {
  const cwd = tempFolder({ ...site({}), "notes.md": "How to define things in val.config\n" });
  const config = [{ files: ["**/*.md"], plugins: { markdown }, language: "markdown/gfm" }];
  expect(await lint(cwd, { config })).toEqual([]);
});

describe("a change on disk shows at the next lint", () => {
  test("when size and time stay the same", async () => {
    const files = site(ui());
    const cwd = tempFolder(files);
    for (const key of ["yes", "yep", "yes", "yup"]) {
      writeTree(cwd, { [EN]: files[EN].replace("yes", key) });
      fs.utimesSync(path.join(cwd, EN), 1000, 1000);
      expect((await lint(cwd)).length).toBe(key === "yes" ? 0 : 2);
    }
  });

  test("when the files have long been cached", async () => {
    const files = site(ui({ head: `import { schema } from "@/ui.val";` }));
    const cwd = tempFolder(files);
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 60_000 });
    onTestFinished(() => vi.useRealTimers());
    const changes = [
      { [EN]: files[EN].replace("yes", "sure") },
      { [FR]: null },
      { "ui.val.ts": null },
      { "tsconfig.json": "{}" },
      { "val.modules.ts": "export default modules(config, []);" },
    ];
    for (const change of changes) {
      // The clock of the file system must move on, as it has for a file that is long cached.
      await setTimeout(30);
      expect(await lint(cwd)).toEqual([]);
      writeTree(cwd, change);
      expect(await lint(cwd)).not.toEqual([]);
      writeTree(cwd, files);
    }
  });
});

describe("the example with mistakes, saved", () => {
  const saved = (files, save, only = /\.(?:ts|json)$/) =>
    tempFolder(
      Object.fromEntries(
        Object.entries(files).map(([name, text]) => [name, only.test(name) ? save(text) : text]),
      ),
    );
  const utf16le = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

  test.each([
    ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["with a byte-order mark", (text) => `\uFEFF${text}`],
  ])("%s gives the same reports", async (_, save) => {
    expect(asLines(await lint(saved(mistakenFiles(), save)))).toEqual(await expectedLines());
  });

  test.each([
    ["UTF-16 LE", utf16le],
    ["UTF-16 BE", (text) => utf16le(text).swap16()],
    ["UTF-16 without a mark", (text) => Buffer.from(text, "utf16le")],
  ])(
    "in part as %s names the cause in those files, and gives the same in the others",
    async (_, save) => {
      const reports = await lint(saved(mistakenFiles(), save, /en_us|tsconfig/));
      const [fatal, others] = [true, undefined].map((value) =>
        reports.filter((report) => report.fatal === value),
      );
      expect(fatal.map(({ message }) => message)).toEqual(
        Array(5).fill(expect.stringContaining("saved as UTF-16")),
      );
      expect(asLines(others)).toEqual(await expectedLines());
    },
  );

  test("with locales in capitals throughout gives the same reports", async () => {
    const upper = (text) => text.replace(/en_us|fr_fr|nb_no/g, (locale) => locale.toUpperCase());
    const files = Object.entries(mistakenFiles()).map((entry) => entry.map(upper));
    expect(asLines(await lint(tempFolder(Object.fromEntries(files))))).toEqual(
      (await expectedLines()).map(upper).sort(),
    );
  });

  test("with one name in other letter case names the cause", async () => {
    const name = "content/authors.fr_fr.val.ts";
    const files = exampleFiles();
    const reports = await lint(
      tempFolder({ ...files, [name]: null, "content/authors.FR_FR.val.ts": files[name] }),
    );
    expect(
      reports.filter(({ message }) => message.includes("letter case")).map(({ file }) => file),
    ).toEqual(["content/posts.fr_fr.val.ts", "val.modules.ts"]);
  });
});

test("a file in a legacy code page is named as that, and not fixed", async () => {
  const files = edit(site(ui({ fr_fr: `{ yes: "Évidemment" }` })), {
    "ui.fr_fr.val.ts": ["/ui.fr_fr", "/x"],
  });
  const cwd = tempFolder({
    ...files,
    "ui.fr_fr.val.ts": Buffer.from(files["ui.fr_fr.val.ts"], "latin1"),
  });
  expect(await lint(cwd)).toMatchObject([
    { fatal: true, message: expect.stringContaining("legacy encoding") },
  ]);
});
