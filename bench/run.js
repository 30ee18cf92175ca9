// Usage: npm run bench -- [--only app|files|records|scale|translate] [--families 100 --families 1000] [--rounds N]
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseArgs } from "node:util";
import { ESLint } from "eslint";
import { inRounds, measure, ratio } from "./measure.js";
import { writeItems, writeLocaleRecords } from "./large-modules.js";
import { SHAPES, SIZES, timeCommands } from "./scale.js";
import { timeTranslate } from "./translate.js";
import { CHECKOUT, writeAppFiles, writeProject } from "./project.js";

const FILES = ["content", "val.modules.ts"];
const APP_FILES = 1000;
const LOCALE_RECORDS = 500;
/** The plugin reads files again while they are this new, which a real project's are not. */
const SETTLING_MS = 2500;

const { values } = parseArgs({
  options: {
    families: { type: "string", multiple: true, default: ["100", "1000"] },
    rounds: { type: "string" },
    only: {
      type: "string",
      multiple: true,
      default: ["app", "files", "records", "scale", "translate"],
    },
  },
});
const roundsFor = (usual) => Number(values.rounds ?? usual);

const inCheckout = (file) => path.join(CHECKOUT, file);
const eslint = (config, files = FILES) => [
  inCheckout("node_modules/eslint/bin/eslint.js"),
  "--max-warnings",
  "0",
  "--config",
  `${config}.config.mjs`,
  ...files,
];
const oxlint = (files = FILES) => [
  inCheckout("node_modules/oxlint/bin/oxlint"),
  "--deny-warnings",
  "--config",
  "oxlint.json",
  ...files,
];
const command = (...args) => [inCheckout("dist/cli/bin.js"), ...args];

/** A run in which the rules did nothing would be fast too. */
function checkThatRulesRun(root, sample) {
  const file = path.join(root, sample);
  const text = fs.readFileSync(file, "utf8");
  fs.writeFileSync(file, text.replace("{name}", "{nome}"));
  for (const args of [eslint("eslint", [sample]), oxlint([sample])]) {
    if (!measure(root, args, 1).stdout.includes("same-placeholders"))
      throw new Error("The rules did not run.");
  }
  fs.writeFileSync(file, text);
}

async function benchmarkValFiles(root, families) {
  const { files, sample } = writeProject(root, families);
  checkThatRulesRun(root, sample);
  const capped = (...args) => {
    const { seconds, megabytes } = measure(root, ["--max-old-space-size=512", ...command(...args)]);
    console.log(
      `  ${args[0]}, heap capped at 512 MB: ${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB resident`,
    );
  };
  console.log(`\n${files} Val files, with records`);
  for (const args of [["lock"], ["status"], ["sync"], ["add", "pl_pl", "--dry-run"]])
    capped(...args);
  await setTimeout(SETTLING_MS);
  const count = roundsFor(families > 300 ? 3 : 11);
  const rounds = inRounds(root, count, {
    empty: eslint("empty"),
    plugin: eslint("eslint"),
    floor: eslint("floor"),
    oxlint: oxlint(),
    status: command("status"),
  });
  console.log(`  ${count} rounds:`);
  console.log(`  recommended over empty rules: ${ratio(rounds, "plugin", "empty")}`);
  console.log(`  peak memory over empty rules: ${ratio(rounds, "plugin", "empty", "megabytes")}`);
  console.log(`  empty rules over no rules: ${ratio(rounds, "empty", "floor")}`);
  console.log(`  oxlint over ESLint with no rules: ${ratio(rounds, "oxlint", "floor")}`);
  console.log(`  status over ESLint with no rules: ${ratio(rounds, "status", "floor")}`);
  await benchmarkWarmLint(root, sample, "floor", 500);
}

async function benchmarkWarmLint(root, sample, base, pairs) {
  await setTimeout(SETTLING_MS);
  const script = path.join(import.meta.dirname, "warm.js");
  const warm = JSON.parse(measure(root, [script, sample, base, String(pairs)]).stdout);
  const [before, added, share] = [warm.base, warm.added, warm.ratio].map((n) => n.toFixed(2));
  console.log(`  warm lint over ${base}: ${share}, the plugin adds ${added} ms to ${before}`);
}

async function benchmarkLocaleRecords(root) {
  const sample = writeLocaleRecords(root, LOCALE_RECORDS);
  checkThatRulesRun(root, sample);
  measure(root, command("lock"));
  console.log(`\nOne module with ${LOCALE_RECORDS} locale records, after lock`);
  await benchmarkWarmLint(root, sample, "empty", roundsFor(100));
}

async function benchmarkScale() {
  for (const [name, shape] of Object.entries(SHAPES)) {
    const runs = [];
    for (const size of SIZES)
      await inNewFolder((root) => runs.push(timeCommands(root, shape, size)));
    const [small, large] = runs;
    console.log(`\n${SIZES.join(" and ")} ${name}, heap capped at 512 MB`);
    for (const [command, seconds] of Object.entries(large))
      console.log(
        `  ${command}: ${(seconds / small[command]).toFixed(1)}, ${seconds.toFixed(1)} over ${small[command].toFixed(1)} seconds`,
      );
  }
}

async function benchmarkTranslate() {
  const shapes = {
    "one list": (root) => {
      writeItems(root, 20_000);
      measure(root, command("split", "en_us"));
    },
    "250 families": (root) => writeProject(root, 250),
  };
  for (const [name, write] of Object.entries(shapes))
    await inNewFolder(async (root) => {
      write(root);
      const { texts, ...round } = await timeTranslate(root);
      console.log(`\n${texts} texts in ${name}, heap capped at 512 MB`);
      console.log(`  translate over import: ${ratio([round], "translate", "import")}`);
    });
}

function benchmarkAppFiles(root) {
  writeProject(root, 1);
  writeAppFiles(root, APP_FILES);
  // The difference is smaller than the noise of one round.
  const count = roundsFor(41);
  const rounds = inRounds(root, count, {
    empty: eslint("empty", ["app"]),
    plugin: eslint("eslint", ["app"]),
  });
  console.log(`\n${APP_FILES} app files that import no Val file, ${count} rounds`);
  console.log(`  recommended over empty rules: ${ratio(rounds, "plugin", "empty")}`);
}

async function inNewFolder(benchmark) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "val-locales-bench-")));
  try {
    await benchmark(root);
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

console.log(
  `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}, ESLint ${ESLint.version}`,
);
if (values.only.includes("app")) await inNewFolder(benchmarkAppFiles);
for (const families of values.only.includes("files") ? values.families : [])
  await inNewFolder((root) => benchmarkValFiles(root, Number(families)));
if (values.only.includes("records")) await inNewFolder(benchmarkLocaleRecords);
if (values.only.includes("scale")) await benchmarkScale();
if (values.only.includes("translate")) await benchmarkTranslate();
