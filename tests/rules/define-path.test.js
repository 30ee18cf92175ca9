import { scenarios } from "../support/scenarios.js";
import { inFolder, site, ui, valModule } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const PATH = `"/ui.fr_fr.val.ts"`;
const pathIs = (written, id, fix = "reverts", says = ["/ui.fr_fr.val.ts"]) => ({
  files: ui(),
  mistake: { [FR]: [PATH, written] },
  reports: [{ file: FR, at: written, id, says }],
  fix,
});
const calledAs = (head, callee) => ({
  files: { "a.val.ts": `${head}\nexport default ${callee}("/a.val.ts", s.string(), "A");\n` },
  mistake: { "a.val.ts": ["/a.val", "/b.val"] },
  reports: [{ file: "a.val.ts", at: `"/b.val.ts"` }],
  fix: "reverts",
});
const home = valModule("home.val.ts", "s.string()", `"Home"`);
const below = (files, folder, expected) => ({
  files: { "val.modules.ts": null, "val.config.ts": null, ...files, ...inFolder(folder, home) },
  reports: [{ file: `${folder}/home.val.ts`, at: `"/home.val.ts"`, says: [`"${expected}"`] }],
  fix: { [`${folder}/home.val.ts`]: ["/home.val.ts", expected] },
});

scenarios(
  "define-path",
  {
    accepts: {
      "the right path": { files: ui() },
      "a path with `as const`": { files: ui(), mistake: { [FR]: [PATH, `(${PATH} as const)`] } },
      "a composed path for a decomposed name": {
        files: { "e\u0301.val.ts": valModule("\u00e9.val.ts", "s.number()", "1")["\u00e9.val.ts"] },
      },
      "a site in a monorepo": { files: { "val.modules.ts": null, ...inFolder("web", site(home)) } },
      "another define": {
        files: { "a.val.ts": `const db = {};\nexport const x = db.define("/b", 1, 2);` },
      },
      "a parameter called c": {
        files: { "a.val.ts": `export const x = (c) => c.define("/b", 1, 2);` },
      },
    },
    reports: {
      "another locale": pathIs(`"/ui.en_us.val.ts"`, "otherLocale", "reverts", ["en_us", "fr_fr"]),
      "another spelling of the locale": pathIs(`"/ui.fr-FR.val.ts"`, "wrongPath"),
      "no leading slash": pathIs(`"ui.fr_fr.val.ts"`, "wrongPath"),
      "another extension": pathIs(`"/ui.fr_fr.val.js"`, "wrongPath"),
      "an empty path": pathIs(`""`, "wrongPath"),
      "a template": pathIs("`/ui.fr_fr.val.ts`", "template"),
      "a concatenation": pathIs(`"/ui" + ".fr_fr.val.ts"`, "notPlain"),
      "a variable": pathIs("PATH", "notPlain"),
      "single quotes": pathIs("'/ui'", "wrongPath", { [FR]: ["'/ui'", "'/ui.fr_fr.val.ts'"] }),
      "a quote in the name": {
        files: valModule("it's.val.ts", "s.number()", "1"),
        mistake: { "it's.val.ts": [`"/it's.val.ts"`, "'/x'"] },
        reports: [{ file: "it's.val.ts", at: "'/x'" }],
        fix: { "it's.val.ts": ["'/x'", "'/it\\'s.val.ts'"] },
      },
    },
    "offers no fix": {
      "that would drop a comment": pathIs(`"/ui" /* why */ + ".val.ts"`, "notPlain", {}),
      "that would overwrite a schema": pathIs("s.string()", "notPlain", {}),
    },
    "knows c": {
      renamed: calledAs(`import { c as content, s } from "./val.config";`, "content.define"),
      "through a namespace": calledAs(`import * as val from "./val.config.js";`, "val.c.define"),
      "declared in the file": calledAs("const { c, s } = makeVal();", "c.define"),
      "behind type syntax": calledAs(`import { c } from "./val.config";`, "(c as any)!.define"),
      "by a string key": calledAs(`import { c } from "./val.config";`, `c["define"]`),
    },
    "takes as the root": {
      "the folder of val.modules before that of val.config": below(
        { "a/val.modules.js": "", "a/b/val.config.ts": "" },
        "a/b",
        "/b/home.val.ts",
      ),
      "the folder of val.config before that of package.json": below(
        { "a/val.config.js": "" },
        "a/b",
        "/b/home.val.ts",
      ),
      "nothing above the nearest package.json": below(
        { "val.modules.ts": "", "a/package.json": "{}" },
        "a/b",
        "/b/home.val.ts",
      ),
    },
  },
  { "editable-content": "off" },
);
