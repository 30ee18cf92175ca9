// Usage: npm run bench -- [--families 100 --families 1000] [--pairs N]
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseArgs } from "node:util";
import plugin from "eslint-plugin-val-locales";
import { ESLint } from "eslint";
import { median } from "./median.js";
import { CHECKOUT, writeProject } from "./project.js";

const ESLINT = path.join(CHECKOUT, "node_modules/eslint/bin/eslint.js");
const OXLINT = path.join(CHECKOUT, "node_modules/oxlint/bin/oxlint");
const FILES = ["content", "val.modules.ts"];

const { values } = parseArgs({
  options: {
    families: { type: "string", multiple: true, default: ["100", "1000"] },
    pairs: { type: "string" },
  },
});

function measure(cwd, args, expectedStatus = 0) {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--import", new URL("peak-memory.js", import.meta.url).href, ...args],
    { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe", "pipe"] },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== expectedStatus)
    throw new Error(`${args.join(" ")} exited with ${status}:\n${output.join("")}`);
  return { seconds, megabytes: Number(output[3]) / 1024, stdout: output[1] };
}

const eslint = (config, files = FILES) => [
  ESLINT,
  "--max-warnings",
  "0",
  "--config",
  `${config}.config.mjs`,
  ...files,
];
const oxlint = (files = FILES) => [OXLINT, "--deny-warnings", "--config", "oxlint.json", ...files];

/** A run in which the rules did nothing would be fast too. */
function checkThatRulesRun(root, sample) {
  const file = path.join(root, sample);
  const text = fs.readFileSync(file, "utf8");
  fs.writeFileSync(file, text.replace("{name}", "{nome}"));
  for (const args of [eslint("plugin", [sample]), oxlint([sample])]) {
    if (!measure(root, args, 1).stdout.includes("same-placeholders"))
      throw new Error("The rules did not run.");
  }
  fs.writeFileSync(file, text);
}

async function benchmark(root, families) {
  const { files, sample } = writeProject(root, families);
  const rules = Object.assign({}, ...plugin.configs.recommended.map((config) => config.rules));
  const oxlintConfig = {
    plugins: [],
    categories: { correctness: "off" },
    jsPlugins: [plugin.meta.name],
    rules,
  };
  fs.writeFileSync(path.join(root, "oxlint.json"), JSON.stringify(oxlintConfig));
  checkThatRulesRun(root, sample);
  // The plugin reads files again while they are this new, which a real project's are not.
  await setTimeout(2500);

  const count = Number(values.pairs ?? (families > 300 ? 3 : 11));
  const pairs = Array.from({ length: count }, (_, n) => {
    const order = n % 2 ? ["plugin", "floor", "empty"] : ["empty", "floor", "plugin"];
    return Object.fromEntries(order.map((config) => [config, measure(root, eslint(config))]));
  });
  const underOxlint = median(Array.from({ length: 3 }, () => measure(root, oxlint()).seconds));
  const warm = JSON.parse(
    measure(root, [path.join(import.meta.dirname, "warm.js"), sample]).stdout,
  );

  console.log(`\n${files} Val files, ${count} pairs`);
  for (const [label, field, unit] of [
    ["time", "seconds", "s"],
    ["peak memory", "megabytes", "MB"],
  ]) {
    const of = (config) => `${median(pairs.map((pair) => pair[config][field])).toFixed(1)} ${unit}`;
    console.log(`  ${label}: floor ${of("floor")}, recommended ${of("plugin")}`);
    for (const [config, name] of Object.entries({ plugin: "recommended", empty: "empty rules" })) {
      const ratios = pairs.map((pair) => pair[config][field] / pair.floor[field]);
      const [mid, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((n) =>
        n.toFixed(2),
      );
      console.log(`    ${name} over the floor: ${mid} (${low} to ${high})`);
    }
  }
  console.log(
    `  warm lint: floor ${warm.floor.toFixed(2)} ms, the plugin adds ${warm.added.toFixed(2)} ms`,
  );
  console.log(`  recommended under oxlint: ${underOxlint.toFixed(1)} s`);
}

console.log(
  `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}, ESLint ${ESLint.version}`,
);
for (const families of values.families) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "val-locales-bench-")));
  try {
    await benchmark(root, Number(families));
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
