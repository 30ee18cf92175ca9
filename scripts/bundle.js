// tsc checks the source and writes the types. This writes the code, and the presets for oxlint.
import fs from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { build, watch } from "rolldown";

// Loading each of the source's modules by itself would cost every run a tenth of a second.
const options = {
  input: {
    index: "src/index.ts",
    api: "src/api.ts",
    parser: "src/parser.ts",
    "cli/bin": "src/cli/bin.ts",
  },
  platform: "node",
  external: (id, importer) => importer !== undefined && !id.startsWith(".") && !isAbsolute(id),
  // `package-info` and `configs` find files from their own place, which must be directly in dist.
  output: { dir: "dist", chunkFileNames: "[name]-[hash].js" },
};

if (process.argv.includes("--watch")) {
  watch(options).on("event", ({ code, error, duration }) => {
    if (code === "ERROR") console.error(error.message);
    if (code === "BUNDLE_END") console.log(`Built dist in ${duration} ms.`);
  });
} else {
  await build(options);
  await writePresets();
  keepTypesOf(["dist/index.d.ts", "dist/api.d.ts"]);
}

/** oxlint extends only JSON files. */
async function writePresets() {
  const { default: plugin } = await import("../dist/index.js");
  fs.mkdirSync("oxlint", { recursive: true });
  for (const level of ["recommended", "strict"]) {
    const rules = Object.assign({}, ...plugin.configs[level].map((config) => config.rules));
    const preset = { jsPlugins: [plugin.meta.name], rules };
    fs.writeFileSync(`oxlint/${level}.json`, `${JSON.stringify(preset, undefined, 2)}\n`);
  }
}

/** tsc writes a declaration file for each module. The package needs those that its entry points reach. */
function keepTypesOf(entries) {
  const reached = new Set(entries.map((path) => join(path)).filter((path) => fs.existsSync(path)));
  for (const path of reached)
    for (const [, name] of fs.readFileSync(path, "utf8").matchAll(/"(\.\.?\/[^"]+)\.js"/g))
      reached.add(join(dirname(path), `${name}.d.ts`));
  for (const name of fs.readdirSync("dist", { recursive: true }).sort().reverse()) {
    const path = join("dist", name);
    if (path.endsWith(".d.ts") && !reached.has(path)) fs.rmSync(path);
    else if (fs.statSync(path).isDirectory() && fs.readdirSync(path).length === 0)
      fs.rmdirSync(path);
  }
}
