// tsc checks the source and writes the types. This writes the code, and the presets for oxlint.
import fs from "node:fs";
import { isAbsolute } from "node:path";
import { build } from "rolldown";

// Loading each of the source's modules by itself would cost every run a tenth of a second.
await build({
  input: { index: "src/index.ts", parser: "src/parser.ts", "cli/bin": "src/cli/bin.ts" },
  platform: "node",
  external: (id, importer) => importer !== undefined && !id.startsWith(".") && !isAbsolute(id),
  // `package-info` and `configs` find files from their own place, which must be directly in dist.
  output: { dir: "dist", chunkFileNames: "[name]-[hash].js" },
});

// oxlint extends only JSON files.
const { default: plugin } = await import("../dist/index.js");
fs.mkdirSync("oxlint", { recursive: true });
for (const level of ["recommended", "strict"]) {
  const rules = Object.assign({}, ...plugin.configs[level].map((config) => config.rules));
  const preset = { jsPlugins: [plugin.meta.name], rules };
  fs.writeFileSync(`oxlint/${level}.json`, `${JSON.stringify(preset, undefined, 2)}\n`);
}
