import { expect, test } from "vitest";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { scenarios } from "../support/scenarios.js";
import { news, people, rich, site, texts, translated } from "../support/sites.js";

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
        en_gb: `["Hi", "Bye"]`,
      }),
    ),
    "text without words": same(
      `["https://a.example/b", "/about", "mailto:a@b.example", "a@b.example", "1 – 2", "{a}: {{b}}", ""]`,
      "s.array(s.string())",
    ),
    "values that are not text": same(
      `{ a: "id", b: "big", c: "home", d: c.image("/a.png", { mimeType: "image/png" }), e: "mystery" }`,
      `s.object({ a: s.string().raw(), b: s.enum("big"), c: s.route(), d: s.image(), e: make() })`,
    ),
    "a short text among translated ones": strict(
      texts(`{ a: "Menu {n}", b: "Save" }`, `{ a: "Menu {n}", b: "Enregistrer" }`),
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
    "an item of an array, against any of the source's": {
      ...strict(
        texts(
          `["One", "We ship worldwide", "Six"]`,
          `["We ship worldwide", "Un", "Sept"]`,
          "s.array(s.string())",
        ),
      ),
      reports: on(`"We ship worldwide"`, "equal"),
    },
    "an alt text in a plain object": {
      ...same(`{ path: "/a.png", alt: "A cat" }`, "s.image()"),
      reports: on(`"A cat"`, "equal"),
    },
    "one block of a rich text": {
      ...strict(
        texts(
          rich(`"Hi"`, `"We ship worldwide"`),
          rich(`"Salut"`, `"We ship worldwide"`),
          "s.richtext()",
        ),
      ),
      reports: on(`"We ship worldwide"`, "equal"),
    },
    "Japanese of three words or more": {
      ...strict(
        texts(
          `["世界中に発送しています", "はい", "いいえ"]`,
          `["世界中に発送しています", "Oui", "Non"]`,
          "s.array(s.string())",
        ),
      ),
      reports: on(`"世界中に発送しています"`, "equal"),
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

test("a copy stays untranslated when its source changes", async () => {
  const project = createProject(site(texts(`{ a: "14 days" }`, `{ a: "14 days" }`)));
  await project.must("lock");
  project.edit({ "ui.en_us.val.ts": ["14 days", "30 days"] });
  await project.must("lock");
  expect(await project.left()).toEqual(["untranslated a"]);
  expect(await lint(project.cwd, { preset: "strict" })).toMatchObject([{ messageId: "stale" }]);
});
