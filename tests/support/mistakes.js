// The example site with mistakes in it, for checking that every host gives the same result.
import { exampleFiles, tempFolder } from "./folders.js";
import { lint } from "./lint.js";
import { edit } from "./sites.js";

export const POSTS = "content/posts.fr_fr.val.ts";

const FIXABLE = {
  [POSTS]: [
    ["authors.fr_fr", "authors.en_us"],
    ["/posts.fr_fr", "/posts.en_us"],
  ],
  "content/labels.nb_no.val.ts": ["./labels.val", "@/content/authors.val"],
  "content/menu.fr_fr.val.ts": ["export default c.define", "c.define"],
  "app/(fr_fr)/fr/[slug]/page.val.ts": ["/fr/contact", "/en/contact"],
};
const UNFIXABLE = {
  "content/labels.fr_fr.val.ts": [
    ["{name}", "{prénom}"],
    ["checkout:", "caisse:"],
  ],
  "val.modules.ts": ["menu.nb_no", "menus.nb_no"],
};

export function mistakenFiles() {
  return edit(exampleFiles(), { ...FIXABLE, ...UNFIXABLE });
}

/** The files as `--fix` must leave them. */
export function fixedFiles() {
  const files = edit(exampleFiles(), UNFIXABLE);
  return edit(files, { "content/labels.nb_no.val.ts": ["./labels.val", "@/content/labels.val"] });
}

export function asLines(reports) {
  const line = ({ file, line, column, rule, message }) =>
    `${file}:${line}:${column} ${rule} ${message}`;
  return reports.map(line).sort();
}

/** What the checkout's own ESLint reports. */
export async function expectedLines() {
  const reports = await lint(tempFolder(mistakenFiles()));
  const rules = new Set(reports.map(({ rule }) => rule));
  if (rules.size !== 9) throw new Error(`The mistakes should show 9 rules, not ${[...rules]}`);
  return asLines(reports);
}
