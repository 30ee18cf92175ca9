import { BASE_PAGE, URL_LOCALE, localeRecord, scoped, scopedPages } from "../support/layouts.js";
import { scenarios } from "../support/scenarios.js";

const file = "ui.val.ts";
const RECORD = localeRecord("s.string()", "Yes", "Oui");
const FIELD = scoped(file, "s.array(s.object({ in: s.locale() }))", [{ in: "fr-FR" }]);
const misspelled = (files, name, [right, wrong], at) => ({
  files,
  mistake: { [name]: [right, wrong] },
  reports: [{ file: name, at, id: "spelling" }],
  fix: "reverts",
});

scenarios("locale-tag", {
  fixes: {
    "a key": misspelled(RECORD, file, ["fr-FR", "fr_fr"], `"fr_fr"`),
    "a field": misspelled(FIELD, file, ["fr-FR", "fr-fr"], `"fr-fr"`),
    "the settings": misspelled(RECORD, "settings.val.ts", ["fr-FR", "fr_FR"], `"fr_FR"`),
    "an enum's map": misspelled(
      scopedPages("s.string()", { "/en/a": "One", "/fr/a": "Un" }),
      BASE_PAGE,
      ["fr-FR", "FR-fr"],
      `"FR-fr"`,
    ),
    "a URL": misspelled(
      scopedPages("s.string()", { "/en-US/a": "One", "/fr-FR/a": "Un" }, "s.locale()"),
      BASE_PAGE,
      ["fr-FR", "fr-fr"],
      `"/fr-fr/a"`,
    ),
  },
  reports: {
    "a second spelling": {
      files: RECORD,
      mistake: { [file]: [`"Oui"`, `"Oui", fr_fr: "Si"`] },
      reports: [{ file, at: "fr_fr", id: "twice" }],
    },
    "a bare language": {
      files: FIELD,
      mistake: { [file]: ["fr-FR", "fr"] },
      reports: [
        {
          file,
          at: `"fr"`,
          id: "undeclared",
          says: ["en-US, fr-FR"],
          suggests: [[`"fr"`, `"fr-FR"`]],
        },
      ],
    },
    "a key outside an enum": {
      files: scoped(file, `s.record(${URL_LOCALE}, s.string())`, {
        en: "Yes",
        fr: "Oui",
        de: "Ja",
      }),
      reports: [{ file, at: `"de"`, id: "notInEnum" }],
    },
    "what is no tag": {
      files: FIELD,
      mistake: { [file]: ["fr-FR", "in French"] },
      reports: [{ file, at: `"in French"`, id: "noTag" }],
    },
  },
  accepts: {
    "a site without settings": { files: { [file]: FIELD[file].replace("fr-FR", "fr_fr") } },
  },
});
