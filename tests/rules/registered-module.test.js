import { scenarios } from "../support/scenarios.js";
import { valFile, valModule, valModules } from "../support/sites.js";

const HOME = "content/home.val.ts";
const home = valModule(HOME, "s.number()", "1");
const listing = (entries, files = {}) => ({
  ...home,
  "val.modules.ts": valModules(entries),
  ...files,
});
const listIs = (code) => ({ ...home, "val.modules.ts": code });
const NOT_LISTED = {
  file: HOME,
  at: `"/content/home.val.ts"`,
  id: "notListed",
  says: [`{ def: () => import("./content/home.val") },`],
};

scenarios("registered-module", {
  accepts: {
    "an extension": { files: listing(["./content/home.val.js"]) },
    "an alias": { files: listing(["@/content/home.val"]) },
    "a roundabout path": { files: listing(["./app/../content/home.val"]) },
    "an alias without the file's name": {
      files: listing(["#home"], { "package.json": `{ "imports": { "#home": "./${HOME}" } }` }),
    },
    "a Val file without content": {
      files: { "a.val.ts": valFile("export const a = s.string();") },
    },
    "no val.modules": { files: { ...home, "val.modules.ts": null } },
    "a list with a spread": {
      files: listIs(
        `export default modules(config, [{ def: () => import("./gone.val") }, ...more]);`,
      ),
    },
    "a mapped list": { files: listIs("export default modules(config, names.map(load));") },
    "a computed specifier": {
      files: listIs("export default modules(config, [{ def: () => import(`./${a}.val`) }]);"),
    },
    "a list that grows": {
      files: listIs("const list = [];\nlist.push(entry);\nexport default modules(config, list);"),
    },
  },
  reports: {
    "a module that is not listed": { files: listing([]), reports: [NOT_LISTED] },
    "a module whose namesake is listed": {
      files: listing(["./home.val"], valModule("home.val.ts", "s.number()", "1")),
      reports: [NOT_LISTED],
    },
    "a list in a constant, with entries in other forms": {
      files: listIs(`const list = [{ async def() { return await import("./gone.val"); } }];
export default modules(config, list);`),
      reports: [NOT_LISTED, { file: "val.modules.ts", at: `"./gone.val"`, id: "noFile" }],
    },
    "an unknown alias, only on its entry": {
      files: listing(["~/content/home.val"]),
      reports: [{ file: "val.modules.ts", at: `"~/content/home.val"` }],
    },
  },
});

scenarios("registered-module", {
  entries: {
    "one that stands twice": {
      files: {
        ...valModule("a.val.ts", "s.number()", "1"),
        "val.modules.ts": valModules(["./a.val", "@/a.val"]),
      },
      reports: [
        {
          file: "val.modules.ts",
          at: `"@/a.val"`,
          id: "twice",
          suggests: [[`  { def: () => import("@/a.val") },\n`, ""]],
        },
      ],
    },
    "one whose file has moved": {
      files: {
        ...valModule("new/a.val.ts", "s.number()", "1"),
        "val.modules.ts": valModules(["./old/a.val"]),
      },
      reports: [
        { file: "new/a.val.ts", at: `"/new/a.val.ts"` },
        { file: "val.modules.ts", at: `"./old/a.val"`, suggests: [["old", "new"]] },
      ],
    },
  },
});
