import { URL_LOCALE, scoped } from "../support/layouts.js";
import { scenarios } from "../support/scenarios.js";
import { inFolder, people, translated, ui, valModule, valSettings } from "../support/sites.js";

const named = (stem, locales, schema = "s.number()", base = undefined) =>
  translated(stem, { schema, base, ...Object.fromEntries(locales.map((name) => [name, "null"])) });
const on = (file, id, ...says) => [{ file, at: `"/${file}"`, id, says }];
const EN = "ui.en_us.val.ts";
const THREE = ["en_us", "fr_fr", "de_de"];
const withBase = {
  ...ui(),
  ...valModule(
    "ui.val.ts",
    "schema",
    `{ yes: "Yes" }`,
    "export const schema = s.record(s.string());",
  ),
  [EN]: null,
};

scenarios("no-missing-locale", {
  accepts: {
    "whole families beside a shared module": {
      files: { ...ui(), ...people(), ...valModule("a.val.ts", "s.number()", "1") },
    },
    "a schema that narrows the list": {
      files: named("ui", ["en_us"], `s.locale("en_us")`),
      settings: { locales: THREE },
    },
    "a schema whose list is computed": {
      files: named("ui", ["en_us"], "s.locale(...more)"),
      settings: { locales: THREE },
    },
    "a file for a name that only the schema declares": {
      files: named("ui", ["en_us", "nordics"], `s.locale("en_us", "nordics")`),
    },
    "a chain of fallbacks": {
      files: ui(),
      settings: { locales: [...THREE, "de_at"], fallbacks: { "de-AT": "de_de", de_de: "en_us" } },
    },
    "a base with content for the source locale": {
      files: withBase,
      settings: { locales: ["en_us", "fr_fr"] },
    },
    "markets with lists of their own": {
      files: { ...ui(), ...named("north/ui", ["nordics"]) },
      settings: { locales: ["en_us", "fr_fr"] },
      config: [{ files: ["north/**"], settings: { "val-locales": { locales: ["nordics"] } } }],
    },
    "another site's locales": {
      files: {
        ...ui(),
        ...inFolder("other", { "package.json": "{}" }),
        ...named("other/ui", ["de_de"]),
        "val.modules.ts": null,
      },
      rules: { "define-path": "off" },
    },
  },
  reports: {
    "locales from val.modules": {
      files: { ...people({ de_de: `{ kim: "Koch" }` }), ...ui() },
      reports: on(EN, "missing", "ui.de_de.val.ts", "val.modules.ts", "val-locales add de_de"),
    },
    "every missing file, spelled as the setting does": {
      files: ui(),
      settings: { locales: ["en_us", "fr_fr", "de-DE", "nordics"] },
      reports: on(EN, "missing", "ui.de-DE.val.ts, ui.nordics.val.ts", "`locales` setting"),
    },
    "locales from Val's settings, spelled as the family does": {
      files: { ...ui(), ...valSettings("en-US", "fr-FR", "zh-Hans") },
      reports: on(EN, "missing", "ui.zh_hans.val.ts", "settings.val.ts"),
    },
    "locales from a constant in the schema": {
      files: named(
        "ui",
        ["en_us"],
        "",
        `const all = ["en_us", { locale: "de_de", value: "de" }] as const;
export const schema = s.array(s.object({ locale: s.locale(...all) }));`,
      ),
      reports: on(EN, "missing", "ui.de_de.val.ts", "s.locale"),
    },
    "in the source module": {
      files: ui(),
      settings: { locales: THREE, sourceLocale: "fr_fr" },
      reports: on("ui.fr_fr.val.ts", "missing"),
    },
    "in the first module by name when the source is missing": {
      files: named("ui", ["fr_fr", "de_de"]),
      settings: { locales: THREE },
      reports: on("ui.de_de.val.ts", "missing", EN),
    },
    "in a base with content": {
      files: withBase,
      settings: { locales: THREE },
      reports: on("ui.val.ts", "missing", "lacks ui.de_de.val.ts,"),
    },
    "a base with content whose locale is not declared": {
      files: { ...people(), ...withBase },
      reports: on("ui.val.ts", "missingBesideBase", EN, "sourceLocale"),
    },
    "only the end of a chain of fallbacks": {
      files: ui(),
      settings: { locales: ["en_us", "fr_fr", "de_at", "de_de"], fallbacks: { de_at: "de_de" } },
      reports: on(EN, "missing", "lacks ui.de_de.val.ts, according"),
    },
    "locales that fall back only to each other": {
      files: ui(),
      settings: { locales: [...THREE, "de_at"], fallbacks: { de_at: "de_de", de_de: "de_at" } },
      reports: on(EN, "missing", "ui.de_de.val.ts, ui.de_at.val.ts"),
    },
  },
});

scenarios("no-missing-locale", {
  "in a locale record": {
    "an absent locale": {
      files: scoped("ui.val.ts", "s.record(s.locale(), s.string())", `{ "en-US": "Yes" }`),
      reports: [
        {
          file: "ui.val.ts",
          at: "{",
          id: "missingEntry",
          suggests: [[`"Yes"`, `"Yes", "fr-FR": null`]],
        },
      ],
    },
    "an enum's own list": {
      files: scoped("ui.val.ts", `s.record(${URL_LOCALE}, s.string())`, { en: "Yes", fr: "Oui" }),
      settings: { locales: ["en_us", "fr_fr", "de_de"] },
    },
  },
});
