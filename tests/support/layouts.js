// The same content in each of the three layouts.
import { USES_VAL, translated, valFile, valModule, valSettings } from "./sites.js";

export const URL_LOCALE = `s.enum("en", "fr").locales({ en: "en-US", fr: "fr-FR" })`;
export const BASE_PAGE = "app/[locale]/[slug]/page.val.ts";
export const EN_PAGE = "app/(en_us)/en/[slug]/page.val.ts";
export const FR_PAGE = "app/(fr_fr)/fr/[slug]/page.val.ts";

const json = (value) => (typeof value === "string" ? value : JSON.stringify(value, undefined, 2));

/** A module with scopes, on a site that declares English and French. */
export function scoped(path, schema, content, head) {
  return { ...valSettings("en-US", "fr-FR"), ...valModule(path, schema, json(content), head) };
}

export function localeRecord(item, en, fr) {
  return scoped("ui.val.ts", `s.record(s.locale(), ${item})`, { "en-US": en, "fr-FR": fr });
}

export function scopedPages(item, content, parameter = URL_LOCALE) {
  return scoped(BASE_PAGE, `s.router(nextAppRouter, { locale: ${parameter} }, ${item})`, content);
}

/** `contents` has the pages of each module, by its path. */
export function folderPages(item, contents) {
  const head = `import { schema } from "@/${BASE_PAGE.slice(0, -3)}";`;
  return Object.assign(
    {
      ...USES_VAL,
      [BASE_PAGE]: valFile(`export const schema = s.router(nextAppRouter, ${item});`),
    },
    ...Object.entries(contents).map(([path, pages]) =>
      valModule(path, "schema", json(pages), head),
    ),
  );
}

/** Each takes an item's schema, and the English and French pages. */
export const PAGE_LAYOUTS = {
  suffixes: (item, en, fr) =>
    translated("app/[locale]/[slug]/page", {
      schema: `s.record(${item})`,
      en_us: json(en),
      fr_fr: json(fr),
    }),
  folders: (item, en, fr) => folderPages(item, { [EN_PAGE]: en, [FR_PAGE]: fr }),
  scopes: (item, en, fr) => scopedPages(item, { ...en, ...fr }),
};
