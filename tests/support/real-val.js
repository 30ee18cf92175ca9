// Runs Val files against the real `@valbuild/core`, which the plugin itself never does.
import { createRequire } from "node:module";
import { posix } from "node:path";
import { compileFunction } from "node:vm";

const require = createRequire(import.meta.url);
const ts = require("typescript");
export const core = require("@valbuild/core");

/** A function that gives the exports of any file of a project. */
export function createLoader(files) {
  const loaded = new Map();
  return function load(name) {
    if (loaded.has(name)) return loaded.get(name);
    const exports = {};
    loaded.set(name, exports);
    const { outputText } = ts.transpileModule(files[name], {
      compilerOptions: { module: "commonjs", target: "es2022" },
    });
    compileFunction(outputText, ["exports", "require"])(exports, (specifier) => {
      if (specifier === "@valbuild/core") return core;
      const paths = specifier.startsWith("@/")
        ? [specifier.slice(2), `src/${specifier.slice(2)}`]
        : [posix.join(name, "..", specifier)];
      return load(paths.map((path) => `${path}.ts`).find((path) => Object.hasOwn(files, path)));
    });
    return exports;
  };
}

/** The paths of the registered modules, and what Val finds wrong with them. */
export async function validateWithVal(files) {
  const { getSchema, getSource, getValPath } = core.Internal;
  const { modules: entries } = createLoader(files)("val.modules.ts").default;
  const modules = [];
  for (const { def } of entries) modules.push((await def()).default);
  const sources = new Map(modules.map((module) => [getValPath(module), getSource(module)]));

  // The core leaves checks across modules to Val's server; these are the same checks.
  const routed = modules.filter((module) => getSchema(module).executeSerialize().router);
  const holds = ({ fixes = [], value }) => {
    if (fixes.includes("keyof:check-keys"))
      return Object.hasOwn(sources.get(value.sourcePath), value.key);
    if (fixes.includes("router:check-route"))
      return routed.some((module) => Object.hasOwn(getSource(module), value.route));
    // What is left to the server here are the bytes of media files.
    return fixes.some((fix) => /^(?:image|file)s?:/.test(fix));
  };

  const errors = modules.flatMap((module) => {
    const path = getValPath(module);
    const found = getSchema(module).executeValidate(path, getSource(module)) || {};
    const failed = Object.values(found)
      .flat()
      .filter((error) => !holds(error));
    const misplaced = Object.hasOwn(files, path.slice(1)) ? [] : ["no such file"];
    return [...failed.map(({ message }) => message), ...misplaced].map(
      (text) => `${path}: ${text}`,
    );
  });
  return { paths: [...sources.keys()], sources, errors };
}
