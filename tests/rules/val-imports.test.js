import { scenarios } from "../support/scenarios.js";
import { ui, valFile } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const adding = (line, files = {}) => ({
  files: { ...ui(), ...files },
  mistake: { [FR]: ["export default", `${line}\nexport default`] },
  config: [{ ignores: ["x.val.ts"] }],
});
const refused = (line, id, says = [], files = {}) => ({
  ...adding(line, files),
  reports: [{ file: FR, at: /".*"/.exec(line)[0], id, says }],
});

scenarios("val-imports", {
  accepts: {
    "Val's packages": adding(`import { x } from "@valbuild/next/client";`),
    "val.config with an extension": adding(`import { config } from "./val.config.js";`),
    "a type import": adding(`import type { A } from "react";\nexport type { B } from "./lib";`),
    "types among the names": adding(`import { type A } from "react";`),
    "a name that is used only as a type": adding(`import { A } from "./lib";\ntype B = A[];`),
    "aliases for val.config and a Val file": adding(`import "#config";\nimport "#base";`, {
      "package.json": `{ "imports": { "#config": "./val.config.ts", "#base": "./ui.val.ts" } }`,
    }),
    "a missing Val file outside a locale module": {
      files: { "a.val.ts": valFile(`import "./gone.val";`) },
    },
  },
  reports: {
    "a package": refused(`import { join } from "node:path";`, "notLoadable"),
    "a file of the site": refused(`import { a, type B } from "./lib";`, "notLoadable", [], {
      "lib.ts": "",
    }),
    "an import for its effects": refused(`import "./a.css";`, "notLoadable"),
    "a re-export": refused(`export * from "./lib";`, "notLoadable"),
    "a package in a base file": {
      files: { "a.val.ts": valFile(`import z from "zod";`) },
      reports: [{ file: "a.val.ts", at: `"zod"` }],
    },
    "a missing file": refused(`import "./x.val";`, "notFound", ["no such file"]),
    "another letter case": refused(`import "./X.val";`, "notFound", ["x.val.ts", "letter case"], {
      "x.val.ts": "",
    }),
    "an unknown alias": refused(`import "~/ui.val";`, "notFound", ["no alias"]),
    "an alias of a broken tsconfig": refused(`import "@/ui.val";`, "notFound", ["tsconfig.json"], {
      "tsconfig.json": "{ oops",
    }),
    "a syntax error": refused(`import "./x.val";`, "unreadable", ["x.val.ts", "line 2"], {
      "x.val.ts": "\nconst = ;",
    }),
    "a deleted base file, once": {
      files: { ...ui(), "ui.val.ts": null },
      reports: ["ui.en_us.val.ts", FR].map((file) => ({ file, at: `"./ui.val"` })),
    },
  },
});

scenarios("val-imports", {
  "the option allow": {
    "takes patterns": {
      files: { "a.val.ts": valFile(`import "zod/v4";\nimport "zodiac";`) },
      rules: { "val-imports": ["error", { allow: ["zod/*"] }] },
      reports: [{ file: "a.val.ts", at: `"zodiac"`, says: ["own lint rule"] }],
    },
  },
});
