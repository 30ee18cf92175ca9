import path from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, readTree } from "./support/folders.js";

test("no source files import each other, but for Project and ValFile", () => {
  const imports = new Map(
    Object.entries(readTree(CHECKOUT, "src/")).map(([file, text]) => [
      file,
      [...text.matchAll(/^(?:import|export) [^;]*? from "(\.[^"]+)\.js";/gm)].map(([, target]) =>
        path.posix.join(file, "..", `${target}.ts`),
      ),
    ]),
  );
  const reachesItself = (file) => {
    const reached = new Set(imports.get(file));
    for (const next of reached) for (const target of imports.get(next)) reached.add(target);
    return reached.has(file);
  };
  expect([...imports.keys()].filter(reachesItself).sort()).toEqual([
    "src/project/project.ts",
    "src/project/val-file.ts",
  ]);
});

test("a lint loads none of the commands' code", () => {
  const built = readTree(CHECKOUT, "dist/");
  const loaded = new Set(["dist/index.js", "dist/parser.js"]);
  for (const file of loaded)
    for (const [, name] of built[file].matchAll(/(?:from |import\(?)"\.\/([^"]+)"/g))
      loaded.add(`dist/${name}`);
  const folders = [...loaded].flatMap((file) =>
    [...built[file].matchAll(/^\/\/ src\/(\w+)\//gm)].map(([, folder]) => folder),
  );
  expect([...new Set(folders)].sort()).toEqual([
    "analysis",
    "module",
    "names",
    "project",
    "rules",
    "text",
  ]);
});
