// Lints one module again and again, as an editor does. Prints the medians of a lint with a base
// config, in milliseconds, of what the plugin adds to the lint beside it, and of their ratio.
import fs from "node:fs";
import { ESLint } from "eslint";
import { median } from "./median.js";

const [filePath, baseName, pairCount] = process.argv.slice(2);
const PAIRS = Number(pairCount);
const WARM_UP = Math.ceil(PAIRS * 0.4);

const text = fs.readFileSync(filePath, "utf8");
const base = new ESLint({ overrideConfigFile: `${baseName}.config.mjs` });
const plugin = new ESLint({ overrideConfigFile: "eslint.config.mjs" });

async function time(eslint, keystroke) {
  const start = performance.now();
  const [{ messages }] = await eslint.lintText(`${text}// ${keystroke}\n`, { filePath });
  const elapsed = performance.now() - start;
  if (messages.length > 0) throw new Error(messages[0].message);
  return elapsed;
}

const pairs = [];
for (let n = 0; n < WARM_UP + PAIRS; n++) {
  const times = new Map();
  for (const eslint of n % 2 ? [base, plugin] : [plugin, base])
    times.set(eslint, await time(eslint, n));
  if (n >= WARM_UP)
    pairs.push({
      base: times.get(base),
      added: times.get(plugin) - times.get(base),
      ratio: times.get(plugin) / times.get(base),
    });
}
const medianOf = (field) => median(pairs.map((pair) => pair[field]));
console.log(
  JSON.stringify({ base: medianOf("base"), added: medianOf("added"), ratio: medianOf("ratio") }),
);
