// A team at work on a site: the source changes at random, an editor works in French, and a translator gets files.
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { tempFolder } from "./folders.js";
import { BASE_PAGE, FR_PAGE, PAGE_LAYOUTS, localeRecord } from "./layouts.js";
import { createProject } from "./project.js";
import { site, texts } from "./sites.js";
import { fillTargets } from "./xliff.js";

const BODY = `s.object({
  labels: s.record(s.string()), tips: s.array(s.string()),
  items: s.array(s.object({ name: s.string(), action: s.string(), price: s.number() })),
  prose: s.richtext({ inline: { a: s.string() } }) })`;
const PAGE = "s.object({ title: s.string(), image: s.string().raw() })";
const json = (value) => JSON.stringify(value, undefined, 2);
const inLocale = (pages, prefix) =>
  Object.fromEntries(Object.entries(pages).filter(([url]) => url.startsWith(prefix)));
const SUFFIXED = (locale) => `app/[locale]/[slug]/page.${locale}.val.ts`;

/** For each layout: its files from both locales' content, and the French content of a project. */
export const LAYOUTS = {
  suffixes: {
    files: (en, fr) => ({
      ...texts(json(en.body), json(fr.body), BODY),
      ...PAGE_LAYOUTS.suffixes(PAGE, en.pages, fr.pages),
    }),
    french: ({ content }) => ({
      body: content("ui.fr_fr.val.ts"),
      pages: content(SUFFIXED("fr_fr")),
    }),
  },
  folders: {
    files: (en, fr) => ({
      ...texts(json(en.body), json(fr.body), BODY),
      ...PAGE_LAYOUTS.folders(PAGE, en.pages, fr.pages),
    }),
    french: ({ content }) => ({ body: content("ui.fr_fr.val.ts"), pages: content(FR_PAGE) }),
  },
  scopes: {
    files: (en, fr) => ({
      ...localeRecord(BODY, en.body, fr.body),
      ...PAGE_LAYOUTS.scopes(PAGE, en.pages, fr.pages),
    }),
    french: ({ content }) => ({
      body: content("ui.val.ts")["fr-FR"],
      pages: inLocale(content(BASE_PAGE), "/fr/"),
    }),
  },
};

export const paragraph = (...children) => ({ tag: "p", children });
export const link = (href, text) => ({ tag: "a", href, children: [text] });

/** French is English with "fr " before each piece of text, and with two links in the other order. */
function translate(source) {
  const [, words, first, second] = /^([^<]*)(<.*?<\/.*?>)?(?: or (<.*?<\/.*?>))?$/.exec(source);
  return `fr ${words}${first ? `${second} ou ${first}`.replace(/(<[^/][^>]*>)/g, "$1fr ") : ""}`;
}

export function inFrench({ children: [words, first, , second] }) {
  const translated = ({ href, children }) => link(href, `fr ${children[0]}`);
  return paragraph(
    `fr ${words}`,
    ...(first ? [translated(second), " ou ", translated(first)] : []),
  );
}

/** The translator leaves a finished text that an editor has worded, which has a "!". */
export const FORMATS = {
  xliff: (text) =>
    fillTargets(text, (source, key, old) =>
      /"translated">.*!/.test(old) ? undefined : translate(source),
    ).replaceAll("<target>", '<target state="translated">'),
  json: (text) =>
    JSON.stringify(
      JSON.parse(text).units.map(({ id, source, target }) => ({
        id,
        target: target.includes("!") ? target : translate(source),
      })),
    ),
};

export function createTeam(layout, english, french, format) {
  const { files, french: read } = LAYOUTS[layout];
  const project = createProject(site(files(english, french)));
  const file = path.join(tempFolder(), "fr");
  const run = async (allowed, ...args) => {
    const { status, stdout, stderr } = await project.run(...args);
    expect(allowed, stderr).toContain(status);
    return stdout + stderr;
  };
  return {
    project,
    french: () => read(project),
    /** `change` may alter the French content. The English is saved as it is now. */
    save(change = () => undefined) {
      const content = read(project);
      change(content);
      project.write(files(english, content));
    },
    /** Puts French before English, wherever the site lists them. */
    reorderLocales() {
      const { "val.modules.ts": list, "settings.val.ts": settings } = project.files();
      const lines = list.split("\n");
      const entries = lines.filter((line) => line.includes("import("));
      project.write({
        "val.modules.ts": lines
          .map((line) => (line.includes("import(") ? entries.pop() : line))
          .join("\n"),
        ...(settings && {
          "settings.val.ts": settings.replace(/("en-US")(,\s*)("fr-FR")/, "$3$2$1"),
        }),
      });
    },
    lock: () => run([0], "lock"),
    async send(...flags) {
      await run([0], "sync", "--values");
      await run([0], "export", "fr_fr", "--force", "--format", format, "--out", file, ...flags);
      fs.writeFileSync(file, FORMATS[format](fs.readFileSync(file, "utf8")));
    },
    receive: () => run([0, 1], "import", file),
    left: async () => JSON.parse(await run([0], "status", "--json")).left,
  };
}
