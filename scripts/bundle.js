// tsc checks the source and writes the types. This writes the code, and the presets for oxlint.
import fs from "node:fs";
import { isAbsolute, join } from "node:path";
import { build, watch } from "rolldown";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";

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
  await bundleTypes(["dist/index.d.ts", "dist/api.d.ts"]);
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

/** tsc writes a declaration file for each module. The package gets only the types that its exports reach. */
async function bundleTypes(entries) {
  for (const input of entries.filter((path) => fs.existsSync(path))) {
    const bundle = await rollup({
      input,
      plugins: [dts()],
      external: options.external,
      treeshake: { moduleSideEffects: false },
    });
    const { output } = await bundle.generate({});
    fs.writeFileSync(input, output[0].code);
  }
  for (const name of fs.readdirSync("dist", { recursive: true }).sort().reverse()) {
    const path = join("dist", name);
    if (path.endsWith(".d.ts") && !entries.includes(`dist/${name}`)) fs.rmSync(path);
    else if (fs.statSync(path).isDirectory() && fs.readdirSync(path).length === 0)
      fs.rmdirSync(path);
  }
}
