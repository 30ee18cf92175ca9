import { scenarios } from "../support/scenarios.js";
import { news, people, rich, texts, translated } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const strict = (files, options = {}) => ({
  files,
  preset: "strict",
  rules: { "no-untranslated": ["error", options] },
});
const same = (content, schema, options) => strict(texts(content, content, schema), options);
const on = (at, id) => [{ file: FR, at, id, says: ["ui.en_us.val.ts"] }];

scenarios("no-untranslated", {
  accepts: {
    "anything under recommended": { files: texts(`{ a: "Hello" }`, `{ a: "Hello" }`) },
    "locales of one language": strict(
      translated("ui", {
        schema: "s.array(s.string())",
        en_us: `["Hi", "Bye"]`,
        en_gb: `["Hi", ""]`,
      }),
    ),
    "text without words": same(
      `["https://a.example/b", "/about", "mailto:a@b.example", "a@b.example", "1 – 2", "{a}: {{b}}", ""]`,
      "s.array(s.string())",
    ),
    "values that are not text": same(
      `{ a: "id", b: "big", c: "home", d: c.image("/a.png", { alt: "A cat" }), e: "mystery" }`,
      `s.object({ a: s.string().raw(), b: s.enum("big"), c: s.route(), d: s.image(), e: make() })`,
    ),
    keys: strict({ ...people(), ...news() }),
    "an allowed text": same(`{ a: "Acme" }`, undefined, { allow: ["Acme"] }),
    "an ignored path": same(`[{ a: "Hello" }]`, "s.array(s.record(s.string()))", {
      ignore: ["*.a"],
    }),
    "a rich text of which a part is the same": strict(
      texts(rich(`"Acme"`, `"Hello"`), rich(`"Acme"`, `"Bonjour"`), "s.richtext()"),
    ),
  },
  reports: {
    "equal text": { ...same(`{ a: "Hello {name}" }`), reports: on(`"Hello {name}"`, "equal") },
    "blank text": { ...strict(texts(`{ a: "Hello" }`, `{ a: " " }`)), reports: on(`" "`, "empty") },
    "an empty text whose source is allowed": {
      ...strict(texts(`{ a: "Acme" }`, `{ a: "" }`), { allow: ["Acme"] }),
      reports: on(`""`, "empty"),
    },
    "an item of an array, by index": {
      ...strict(texts(`["One", "Two", "Six"]`, `["Two", 'Two']`, "s.array(s.string())")),
      reports: on("'Two'", "equal"),
    },
    "a rich text, on its key": {
      ...same(`{ body: ${rich(`"A"`, `"B"`)} }`, "s.record(s.richtext())"),
      reports: on("body", "equal"),
    },
    "an empty rich text at the top": {
      ...strict(texts(rich(`"Hello"`), "[]", "s.richtext()")),
      reports: on("[", "empty"),
    },
  },
});
