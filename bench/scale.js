// Runs each command on a site, and on one that is ten times as large.
import fs from "node:fs";
import path from "node:path";
import { writeItems, writeLinkedPages, writeLocaleRecords } from "./large-modules.js";
import { measure } from "./measure.js";
import { CHECKOUT } from "./project.js";

export const SIZES = [500, 5000];

export const SHAPES = {
  "linked pages": {
    write: writeLinkedPages,
    split: ["en_us", "--pages"],
    source: "app/(en_us)/en/[slug]/page.val.ts",
    copy: "app/(de_de)/de/[slug]/page.val.ts",
    /** Gives the source as many entries again. */
    grow: (text) =>
      text.replace(/^ +"\/en\/page-.*\n/gm, (line) => line + line.replace("/page-", "/more-")),
  },
  items: {
    write: writeItems,
    split: ["en_us"],
    source: "content/shop.en_us.val.ts",
    copy: "content/shop.de_de.val.ts",
    grow: (text) =>
      text.replace(
        /^ +\{ name.*\n/gm,
        (line) => line + line.replace("product", "other").replace("price: ", "price: -"),
      ),
  },
  "locale records": {
    write: (root, count) => writeLocaleRecords(root, count, 2),
    source: "content/labels.val.ts",
    copy: "content/labels.val.ts",
    grow: (text) =>
      text.replace(/^ +label(\d+).*\n/gm, (line, n) => `${line}  more${n}: { "en-US": "More" },\n`),
  },
};

/** The seconds of each command, in the order in which a team would run them. */
export function timeCommands(root, { write, split, source, copy, grow }, count) {
  const seconds = {};
  const run = (...args) => {
    const bin = path.join(CHECKOUT, "dist/cli/bin.js");
    seconds[args[0]] = measure(root, ["--max-old-space-size=512", bin, ...args]).seconds;
  };
  const change = (name, edit) => {
    const before = fs.readFileSync(path.join(root, name), "utf8");
    if (edit(before) === before) throw new Error(`${name} is not as the benchmark expects.`);
    fs.writeFileSync(path.join(root, name), edit(before));
  };

  write(root, count);
  if (split) run("split", ...split);
  run("add", "de_de");
  run("export", "de_de", "--out", "de.xlf");
  change("de.xlf", (xliff) =>
    xliff.replace(
      /<source>The (.*?)<\/source>(?:\s*<target[^>]*?(?:\/>|>.*?<\/target>))?/g,
      `<source>The $1</source><target state="translated">Das $1</target>`,
    ),
  );
  run("import", "de.xlf");
  run("lock");
  change(source, (text) => text.replaceAll(/(?<!"(?!en)\w\w-\w\w": )"The /g, `"Our `));
  run("status");
  run("accept", copy);
  change(source, grow);
  run("sync");
  return seconds;
}
