// Makes typical mistakes in a temporary copy of the example site, and lets ESLint find and fix them.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const checkout = path.join(import.meta.dirname, "..");
const eslintFolder = path.join(checkout, "node_modules/eslint");

/** Each is [file, right text, wrong text]. */
const MISTAKES = [
  ["content/posts.fr_fr.val.ts", "/content/posts.fr_fr", "/content/posts.en_us"],
  ["content/posts.fr_fr.val.ts", "./authors.fr_fr", "./authors.en_us"],
  ["content/labels.nb_no.val.ts", "./labels.val", "./authors.val"],
  ["app/(nb_no)/nb/[slug]/page.val.ts", '"/nb/om-oss"', '"/en/om-oss"'],
  ["content/authors.nb_no.val.ts", "export default c.define", "c.define"],
  ["content/posts.nb_no.val.ts", 'topic: "brewing"', 'topic: "brygging"'],
  ["content/labels.fr_fr.val.ts", "{name}", "{nom}"],
  ["content/labels.fr_fr.val.ts", '  checkout: "Commander",\n', ""],
  ["content/menu.fr_fr.val.ts", "/fr/contact", "/en/contact"],
  ["content/labels.locales.ts", "./labels.nb_no", "./labels.en_us"],
  ["val.modules.ts", '  { def: () => import("./content/menu.nb_no.val") },\n', ""],
];

const SOURCE_CHANGE = ["content/authors.en_us.val.ts", "2009", "1999"];

const site = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "val-locales-demo-")));
const read = (file) => fs.readFileSync(path.join(site, file), "utf8");

function install() {
  fs.cpSync(path.join(import.meta.dirname, "site"), site, {
    recursive: true,
    filter: (file) => !["node_modules", ".next"].includes(path.basename(file)),
  });
  fs.mkdirSync(path.join(site, "node_modules"));
  fs.symlinkSync(checkout, path.join(site, "node_modules/eslint-plugin-val-locales"), "junction");
  fs.symlinkSync(eslintFolder, path.join(site, "node_modules/eslint"), "junction");
}

function change(file, before, after) {
  if (!read(file).includes(before)) throw new Error(`${file} no longer holds ${before}`);
  fs.writeFileSync(path.join(site, file), read(file).replace(before, after));
}

function run(name, script, args, expectedStatus) {
  console.log(
    `\n$ npx ${[name, ...args.map((arg) => (arg.includes(" ") ? `"${arg}"` : arg))].join(" ")}`,
  );
  const { stdout, stderr, status } = spawnSync(process.execPath, [script, ...args], {
    cwd: site,
    encoding: "utf8",
  });
  console.log((stdout + stderr).replaceAll(site + path.sep, "").trimEnd() || "(no reports)");
  if (status !== expectedStatus) throw new Error(`${name} exited with ${status}`);
}

function eslint(args, expectedStatus) {
  run("eslint", path.join(eslintFolder, "bin/eslint.js"), args, expectedStatus);
}

function valLocales(args) {
  run("val-locales", path.join(checkout, "dist/cli/bin.js"), args, 0);
}

/** No fix here adds or removes a line, so lines can be compared by number. */
function showChanges(before) {
  console.log("\nWhat --fix changed:");
  for (const [file, text] of before) {
    if (read(file) === text) continue;
    console.log(`\n${file}`);
    const fixed = read(file).split("\n");
    text.split("\n").forEach((line, index) => {
      if (line !== fixed[index]) console.log(`- ${line}\n+ ${fixed[index]}`);
    });
  }
}

try {
  install();
  console.log("The example site, as it is:");
  eslint([], 0);

  console.log("\nA text changes in English, after the translations were recorded:");
  valLocales(["lock"]);
  const source = read(SOURCE_CHANGE[0]);
  change(...SOURCE_CHANGE);
  eslint([], 0);
  fs.writeFileSync(path.join(site, SOURCE_CHANGE[0]), source);

  for (const mistake of MISTAKES) change(...mistake);
  console.log(`\nThe same site after ${MISTAKES.length} mistakes:`);
  eslint([], 1);

  const before = new Map(MISTAKES.map(([file]) => [file, read(file)]));
  console.log("\nWhat has one right answer is fixed. The rest is for a person to decide:");
  eslint(["--fix"], 1);
  showChanges(before);

  console.log("\nA new locale, and how far each has come:");
  valLocales(["add", "de_de"]);

  console.log(
    "\nTranslating it. The engine is a script, not a model. It writes {Name} for {name} until it is told:",
  );
  fs.copyFileSync(path.join(import.meta.dirname, "demo-engine.js"), path.join(site, "engine.mjs"));
  valLocales(["translate", "de_de", "--command", "node engine.mjs"]);
  console.log(`\nRefused, and then corrected:\n${read("refused.log")}`);
  console.log(read("content/labels.de_de.val.ts").match(/.*\{name\}.*/)[0]);
  valLocales(["status"]);
} finally {
  fs.rmSync(site, { recursive: true, force: true });
}
