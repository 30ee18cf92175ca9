import { BASE_PAGE, EN_PAGE, FR_PAGE, folderPages } from "../support/layouts.js";
import { scenarios } from "../support/scenarios.js";

const page = (title, translationOf = null) => ({ title, translationOf });
const files = (french) =>
  folderPages("s.object({ title: s.string(), translationOf: s.route().nullable() })", {
    [EN_PAGE]: { "/en/mug": page("Mug") },
    [FR_PAGE]: french,
  });
const LINKED = files({ "/fr/tasse": page("Tasse", "/en/mug") });

scenarios("translation-of", {
  reports: {
    "a page of its own locale": {
      files: files({ "/fr/mug": page("Tasse", "/fr/mug") }),
      reports: [
        {
          file: FR_PAGE,
          at: `"/fr/mug"`,
          id: "noSource",
          suggests: [[`Of": "/fr/mug"`, `Of": "/en/mug"`]],
        },
      ],
    },
    "a page that another one names too": {
      files: files({ "/fr/bol": page("Bol", "/en/mug"), "/fr/mug": page("Tasse", "/en/mug") }),
      reports: [{ file: FR_PAGE, at: `"/en/mug"`, id: "twice", says: ["/fr/mug"] }],
    },
    "a family that val.alternates lacks": {
      files: { ...LINKED, "val.alternates.ts": "export const FAMILIES = [];\n" },
      reports: [{ file: EN_PAGE, at: `"/${EN_PAGE}"`, id: "notListed" }],
    },
  },
  accepts: {
    "a page of the locale's own": {
      files: files({ "/fr/tasse": page("Tasse", "/en/mug"), "/fr/bol": page("Bol") }),
    },
    "a family that val.alternates has through a map": {
      files: {
        ...LINKED,
        [BASE_PAGE.replace(".val", ".locales")]:
          `import en_us from "@/${EN_PAGE.slice(0, -3)}";\nimport fr_fr from "@/${FR_PAGE.slice(0, -3)}";\nexport default { en_us, fr_fr };\n`,
        "val.alternates.ts": `import pages from "./app/[locale]/[slug]/page.locales";\nexport const FAMILIES = [pages];\n`,
      },
    },
  },
});
