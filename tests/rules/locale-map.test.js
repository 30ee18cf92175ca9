import { APP_FILES } from "../support/lint.js";
import { scenarios } from "../support/scenarios.js";
import { people, ui } from "../support/sites.js";

const APP = "a.ts";
const LOCALES = { en: "en_us", fr: "fr_fr", nb: "nb_no" };
const three = { ...ui({ nb_no: `{ yes: "Ja" }` }) };
const imports = (...names) =>
  names.map((name) => `import ${name} from "./ui.${LOCALES[name]}.val";\n`).join("");
const app = (code, files = ui(), more = {}) => ({
  config: [APP_FILES],
  files: { ...files, [APP]: code },
  ...more,
});
const wrong = (code, mistake, at) => ({
  ...app(code),
  mistake: { [APP]: mistake },
  reports: [{ file: APP, at, id: "wrongModule" }],
  fix: "reverts",
});
const lacking = (code, mistakes, at, files = three) => ({
  ...app(code, files),
  mistake: { [APP]: mistakes.map((text) => [text, ""]) },
  reports: [{ file: APP, at, id: "missing", says: ["nb_no"] }],
  fix: "reverts",
});

scenarios("locale-map", {
  "mends a wrong module": {
    "by an import's name": wrong(
      `import uiEn from "./ui.en_us.val";\nimport uiFr from "./ui.fr_fr.val";\nuse(uiEn, uiFr);`,
      ["ui.fr_fr", "ui.en_us"],
      `"./ui.en_us.val"`,
    ),
    "by a key": wrong(
      `${imports("en", "fr")}export default { "en-US": en, "fr-FR": fr };`,
      [`": fr`, `": en`],
      "en",
    ),
    "behind import()": wrong(
      `export default { en: () => import("@/ui.en_us.val"), fr: () => import("@/ui.fr_fr.val") };`,
      ["ui.fr_fr", "ui.en_us"],
      `"@/ui.en_us.val"`,
    ),
    "in a case": wrong(
      `${imports("en", "fr")}switch (l) { case "fr": use(fr); break; default: use(en); }`,
      ["use(fr", "use(en"],
      "en",
    ),
    "after a comparison": wrong(
      `${imports("en", "fr")}use(l !== "fr" ? en : fr);`,
      [": fr", ": en"],
      "en",
    ),
    "in a re-export": wrong(
      `export { default as en } from "./ui.en_us.val";\nexport { default as fr } from "./ui.fr_fr.val";`,
      ["ui.fr_fr", "ui.en_us"],
      `"./ui.en_us.val"`,
    ),
    "but not where the name is the mistake": {
      ...app(
        `import fr from "./ui.en_us.val";\nimport b from "./ui.fr_fr.val";\nexport default { en: fr, fr: b };`,
      ),
      reports: [{ file: APP, at: `"./ui.en_us.val"` }],
    },
  },
  "finds a missing locale": {
    "and names it like its neighbours": lacking(
      ["EnUS", "FrFR", "NbNO"]
        .map((name, n) => `import ui${name} from "./ui.${Object.values(LOCALES)[n]}.val";\n`)
        .join("") +
        `const map = {\n  "en-US": uiEnUS,\n  "fr-FR": uiFrFR, // Paris.\n  "nb-NO": uiNbNO,\n};`,
      [`import uiNbNO from "./ui.nb_no.val";\n`, `  "nb-NO": uiNbNO,\n`],
      "{",
    ),
    "by its segment": {
      ...lacking(
        `${imports("en", "fr", "nb")}use({ en, fr, no: nb });`,
        [imports("nb"), ", no: nb"],
        "{ en, fr }",
      ),
      settings: { segments: { nb_no: "no" } },
    },
    "in lazy entries of two families": lacking(
      `use({\n${Object.values(LOCALES)
        .map((l) => `  ${l}: { a: import("./ui.${l}.val"), b: import("./people.${l}.val") },\n`)
        .join("")}});`,
      [`  nb_no: { a: import("./ui.nb_no.val"), b: import("./people.nb_no.val") },\n`],
      "{",
      { ...three, ...people({ nb_no: `{ kim: "Kokk" }` }) },
    ),
    "without making up a label": {
      ...app(`${imports("en", "fr")}use({\n en: [en, "English"], fr: [fr, "Français"] });`, three),
      reports: [{ file: APP, at: "{" }],
    },
    "after early returns": {
      ...app(
        `${imports("en", "fr")}function f(l) { if (l === "fr") return fr;\nreturn en; }`,
        three,
      ),
      reports: [{ file: APP, at: `if (l === "fr") return fr;` }],
    },
  },
  accepts: {
    "a fallback": app(`${imports("en", "fr")}use({ en, fr, nb: en });`, three, {
      settings: { fallbacks: { nb_no: "en_us" } },
    }),
    "a default outside the map": app(
      `${imports("en", "fr", "nb")}use({ fr, nb }[l] ?? en);`,
      three,
    ),
    "a merge over the source": app(`${imports("en", "fr")}use({ en, fr: merge(en, fr) });`),
    "a spread": app(`${imports("en", "fr")}use({ en, fr, ...more });`, three),
    "a key that is not known as a locale": app(
      `${imports("en", "fr", "nb")}use({ en, fr, norsk: nb });`,
      three,
    ),
    "a shadowed name": app(`${imports("en", "fr")}use({ en, fr }, (en) => ({ fr: en }));`),
    "a word in a name": app(
      `import frame from "./ui.en_us.val";\nimport enOrFr from "./ui.fr_fr.val";\nuse(frame, enOrFr);`,
    ),
    "a lone condition": app(`${imports("fr")}if (l === "fr") use(fr);`, three),
  },
});
