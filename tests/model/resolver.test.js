// The plugin resolves imports without TypeScript, and must find what TypeScript finds.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { Disk } from "../../src/project/disk/disk.js";
import { Resolver } from "../../src/project/imports/resolver.js";
import { tempFolder } from "../support/folders.js";

const json = JSON.stringify;
const FILES = {
  ...Object.fromEntries(
    `a.ts a.js b.tsx b.jsx c.js d.jsx e.mts f.cjs g.val.ts h.val.js i.json j.ts j.web.ts dir/index.tsx dir/k.ts
     main/lib/start.js src/a.ts src/deep/l.val.tsx src/m.ts gen/n.ts configs/o.ts packages/ui/src/p.ts packages/ui/src/hidden.ts
     node_modules/plain/index.js node_modules/plain/sub/q.val.ts node_modules/@s/mapped/lib/r.js node_modules/@s/mapped/src/r.ts`
      .split(/\s+/)
      .map((name) => [name, ""]),
  ),
  "main/package.json": json({ main: "lib/start" }),
  "package.json": json({
    name: "site",
    exports: { "./self/*": "./src/*.ts" },
    imports: {
      "#a": "./a.js",
      "#src/*": ["./nowhere/*.ts", "./src/*.ts"],
      "#src/deep/*": "./src/deep/*.tsx",
      "#cond": { browser: "./b.tsx", types: "./missing.ts", import: "./c.js", default: "./a.ts" },
      "#pkg/*": "plain/sub/*",
      "#out/*": "./build/*.js",
    },
  }),
  "packages/ui/package.json": json({
    name: "ui",
    exports: { "./*": "./src/*.ts", "./hidden": null },
  }),
  "node_modules/ui": { link: "../packages/ui" },
  "node_modules/@s/mapped/package.json": json({
    exports: { source: "./src/r.ts", require: "./none.cjs", import: "./lib/r.js" },
  }),
  "configs/base.json": `{ // Shared.\n"compilerOptions": { "paths": { "@/*": ["./*", "../src/*"], }, }, }`,
  "configs/relative.json": json({ compilerOptions: { paths: { "@/*": ["${configDir}/src/*"] } } }),
  "configs/base-url.json": json({ compilerOptions: { baseUrl: "../src" } }),
  "packages/preset/tsconfig.json": json({ compilerOptions: { paths: { "@/*": ["../../src/*"] } } }),
  "node_modules/preset": { link: "../packages/preset" },
};

const SPECIFIERS =
  `./a ./a.js ./a.ts ./b ./b.js ./b.jsx ./c ./c.ts ./d ./e ./e.mjs ./f.cjs ./g.val ./g.val.js ./h.val ./i.json ./j ./dir ./dir/
  ./dir/k ./main . .. ../a ../dir/../c ./n ./m ./nothing @/a @/m @/o @/deep/l.val @/dir @/nothing @/a.js ~a ~/k.x a m deep/l.val dir/k
  #a #src/m #src/deep/l.val #cond #pkg/q.val #out/m #nothing site/self/m site/other ui/p ui/hidden plain plain/sub/q.val @s/mapped
  @s/mapped/lib/r.js nothing`.split(/\s+/);

function resolveWithTypeScript(specifier, importer, root) {
  const name = path.join(root, "tsconfig.json");
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(name, ts.sys.readFile).config,
    ts.sys,
    root,
    undefined,
    name,
  );
  const forBundlers = {
    ...options,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: true,
  };
  const found = ts.resolveModuleName(specifier, importer, forBundlers, ts.sys).resolvedModule;
  return found && fs.realpathSync(found.resolvedFileName);
}

test.each([
  ["no options", {}],
  [
    "paths",
    {
      compilerOptions: {
        paths: {
          "@/*": ["./*"],
          "@/deep/*": ["./src/deep/*"],
          "~a": ["./a.js"],
          "~/*.x": ["./dir/*"],
          "*": ["./src/*"],
        },
      },
    },
  ],
  [
    "baseUrl",
    { compilerOptions: { baseUrl: "src", paths: { "@/*": ["*", "../*"], m: ["nowhere"] } } },
  ],
  ["a config that it extends", { extends: "./configs/base" }],
  ["two that it extends", { extends: ["./configs/base.json", "./configs/base-url.json"] }],
  ["an option that is taken back", { extends: "./configs/base", compilerOptions: { paths: null } }],
  ["${configDir}", { extends: "./configs/relative.json" }],
  ["a linked package's config", { extends: "preset" }],
  [
    "a config that extends itself",
    { extends: "./tsconfig.json", compilerOptions: { baseUrl: "." } },
  ],
  ["rootDirs", { compilerOptions: { rootDirs: ["src", "gen"] } }],
  ["outDir", { compilerOptions: { outDir: "build", rootDir: "src" } }],
  [
    "suffixes and conditions",
    { compilerOptions: { moduleSuffixes: [".web", ""], customConditions: ["source", "browser"] } },
  ],
])("imports resolve as in TypeScript, with %s", (_, config) => {
  const root = tempFolder({ ...FILES, "tsconfig.json": json(config) });
  const tableOf = (resolve) =>
    ["x.ts", "src/x.ts", "dir/x.ts"].flatMap((importer) =>
      SPECIFIERS.map(
        (specifier) =>
          `${importer} ${specifier} ${resolve(specifier, path.join(root, importer))?.slice(root.length)}`,
      ),
    );
  const expected = tableOf((specifier, importer) =>
    resolveWithTypeScript(specifier, importer, root),
  );
  const resolver = new Resolver(new Disk(), root);
  const found = tableOf((specifier, importer) => resolver.resolve(specifier, importer));
  expect(expected.filter((line) => !line.endsWith("undefined")).length).toBeGreaterThan(50);
  expect(
    found.flatMap((line, index) =>
      line === expected[index] ? [] : `${line}, not ${expected[index]}`,
    ),
  ).toEqual([]);
});
