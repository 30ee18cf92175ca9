// The sites that the runs in the docs start from. A page picks one with `<!-- site: NAME -->`.
import path from "node:path";
import { cli } from "./cli.js";
import { CHECKOUT, INSTALLED, exampleFiles, readTree, tempFolder, writeTree } from "./folders.js";
import { edit } from "./sites.js";
import { fillTargets } from "./xliff.js";

const ENGLISH = "content/labels.en_us.val.ts";
const FRENCH = "content/labels.fr_fr.val.ts";
const TRANSLATIONS = { checkout: "Passer commande", returns: "Retours gratuits" };

const command = (line) => async (cwd) => {
  const { status, stderr } = await cli(cwd, line.split(" "));
  if (status !== 0) throw new Error(`val-locales ${line} failed:\n${stderr}`);
};
const change = (file, before, after) => (cwd) =>
  writeTree(cwd, { [file]: edit(readTree(cwd), { [file]: [before, after] })[file] });
const translate = (cwd) =>
  writeTree(cwd, {
    "fr.xlf": fillTargets(readTree(cwd)["fr.xlf"], (_source, key) => TRANSLATIONS[key]),
  });

const shop = [(cwd) => writeTree(cwd, readTree(path.join(CHECKOUT, "tests/fixtures/small-shop")))];
const example = [(cwd) => writeTree(cwd, { ...exampleFiles(), ...INSTALLED })];
const locked = [...example, command("lock")];
const reworded = [...locked, change(ENGLISH, "Check out", "Go to checkout")];
const extended = [...reworded, change(ENGLISH, "});", `  returns: "Free returns",\n});`)];
const synced = [...extended, command("sync")];
const translated = [...synced, command("export fr_fr --out fr.xlf"), translate];

/** The steps that make each site. */
const SITES = {
  shop,
  "split-shop": [...shop, command("split en_us --pages")],
  "french-shop": [...shop, command("split en_us --pages"), command("add fr_fr")],
  example,
  mistakes: [
    ...example,
    change("content/posts.fr_fr.val.ts", "/content/posts.fr_fr", "/content/posts.en_us"),
    change("content/posts.fr_fr.val.ts", "./authors.fr_fr", "./authors.en_us"),
  ],
  reworded,
  extended,
  synced,
  translated,
  conflict: [...translated, change(FRENCH, "Commander", "Payer")],
};

/** A folder with that site, for the length of the running test. */
export async function docSite(name) {
  if (!Object.hasOwn(SITES, name)) throw new Error(`doc-sites.js has no site named ${name}`);
  const cwd = tempFolder();
  for (const step of SITES[name]) await step(cwd);
  return cwd;
}
