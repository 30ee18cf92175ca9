// Lints one module again and again, as an editor does. Prints the median milliseconds of a lint
// with no rules, and of what the plugin adds to the lint beside it.
import fs from "node:fs";
import { ESLint } from "eslint";
import { median } from "./median.js";

const WARM_UP = 200;
const PAIRS = 500;

const [filePath] = process.argv.slice(2);
const text = fs.readFileSync(filePath, "utf8");
const floor = new ESLint({ overrideConfigFile: "floor.config.mjs" });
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
  for (const eslint of n % 2 ? [floor, plugin] : [plugin, floor])
    times.set(eslint, await time(eslint, n));
  if (n >= WARM_UP)
    pairs.push({ floor: times.get(floor), added: times.get(plugin) - times.get(floor) });
}
const medianOf = (field) => median(pairs.map((pair) => pair[field]));
console.log(JSON.stringify({ floor: medianOf("floor"), added: medianOf("added") }));
