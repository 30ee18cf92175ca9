import { scenarios } from "../support/scenarios.js";
import { news, people, valModule } from "../support/sites.js";

const A = "a.val.ts";
const referring = (schema, content, colors = `{ red: "", "dark-blue": "" }`) => ({
  files: {
    ...valModule("colors.val.ts", "s.record(s.string())", colors),
    ...valModule(
      A,
      schema,
      content,
      `import colors from "./colors.val";\nconst color = s.keyOf(colors);`,
    ),
  },
  rules: { "module-shape": "off" },
});
const misspelt = (schema, content, at, nearest) => ({
  ...referring(schema, content),
  reports: [{ file: A, at, id: "noSuchKey", says: ["colors.val.ts"], suggests: [[at, nearest]] }],
});
const UNION = `s.array(s.union("t", s.object({ t: s.literal("a"), v: color }), s.object({ t: s.literal("b"), v: s.string() })))`;

scenarios("keyof-key-exists", {
  accepts: {
    "a key that exists, and null": referring("s.array(color.nullable())", `["red", null]`),
    "a key that is a number there": referring("color", `"404"`, `{ 404: "" }`),
    "any key when the module has a spread": referring("color", `"pink"`, "{ ...more }"),
    "a string in another member of a union": referring(UNION, `[{ t: "b", v: "pink" }]`),
  },
  reports: {
    "a value": misspelt("s.object({ a: color })", "{ a: 'rde' }", "'rde'", "'red'"),
    "a member of Object": misspelt("color", `"toString"`, `"toString"`, `"red"`),
    "a value in a union": misspelt(UNION, `[{ v: "Red", t: "a" }]`, `"Red"`, `"red"`),
    "a record's key": misspelt(
      "s.record(color, s.number())",
      "{ darkblue: 1 }",
      "darkblue",
      `"dark-blue"`,
    ),
    "a value when the module has no keys": {
      ...referring("color", `"red"`, "{}"),
      reports: [{ file: A, at: `"red"` }],
    },
    "a record's key without suggesting one that it has": {
      ...referring("s.record(color, s.number())", `{ red: 1, rde: 2 }`),
      reports: [{ file: A, at: "rde", suggests: [["rde", `"dark-blue"`]] }],
    },
    "nothing where the wrong locale is the cause": {
      files: { ...people({ fr_fr: `{ zoé: "" }` }), ...news({ fr_fr: `{ by: "zoé" }` }) },
      rules: { "no-missing-keys": "off", "no-extra-keys": "off" },
      mistake: { "news.fr_fr.val.ts": ["people.fr_fr", "people.en_us"] },
      reports: [
        { file: "news.fr_fr.val.ts", rule: "keyof-same-locale", at: `"./people.en_us.val"` },
      ],
      fix: "reverts",
    },
  },
});
