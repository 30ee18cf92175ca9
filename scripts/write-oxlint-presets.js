// oxlint extends only JSON files, so the build writes the presets as such.
import fs from "node:fs";
import plugin from "../dist/index.js";

const folder = new URL("../oxlint/", import.meta.url);
fs.mkdirSync(folder, { recursive: true });
for (const level of ["recommended", "strict"]) {
  const rules = Object.assign({}, ...plugin.configs[level].map((config) => config.rules));
  const preset = { jsPlugins: [plugin.meta.name], rules };
  fs.writeFileSync(new URL(`${level}.json`, folder), `${JSON.stringify(preset, undefined, 2)}\n`);
}
