// A report gives way only to one that is shown, and at least as severe.
import { expect, test } from "vitest";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { site, texts, ui } from "../support/sites.js";

const [EN, FR] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts"];
const ANOTHER_PROCESSOR = {
  files: ["**/*.val.ts"],
  processor: { preprocess: (text) => [text], postprocess: (lists) => lists.flat() },
};
const rulesIn = async ({ cwd }, options) =>
  (await lint(cwd, options)).map(({ rule }) => rule).sort();

async function withChangedNumber(comment = "") {
  const project = createProject(
    site(texts(`{ a: "Within 14 days" }`, `{\n${comment}\na: "Sous 14 jours" }`)),
  );
  await project.must("lock");
  project.edit({ [EN]: ["14", "30"] });
  return project;
}

test.each([
  [{}, ["no-outdated"]],
  [{ "no-outdated": "error" }, ["no-outdated"]],
  [{ "no-outdated": "error", "same-numbers": "error" }, ["no-outdated"]],
  [{ "same-numbers": "error" }, ["no-outdated", "same-numbers"]],
  [{ "no-outdated": "off" }, ["same-numbers"]],
])("with %j, an outdated number gets %j", async (rules, reported) => {
  expect(await rulesIn(await withChangedNumber(), { rules })).toEqual(reported);
});

test("a comment that disables one rule does not silence the other", async () => {
  const project = await withChangedNumber("// eslint-disable-next-line val-locales/no-outdated");
  expect(await rulesIn(project)).toEqual(["same-numbers"]);
});

test("without the processor, a report gives way to no warning", async () => {
  const options = { rules: { "same-numbers": "error" }, config: [ANOTHER_PROCESSOR] };
  expect(await rulesIn(await withChangedNumber(), options)).toEqual([
    "no-outdated",
    "same-numbers",
  ]);
});

test.each([[[]], [[ANOTHER_PROCESSOR]]])(
  "an error's effect is shown once its cause is disabled",
  async (config) => {
    const project = createProject(
      site({ ...ui(), "other.val.ts": ui({ schema: "s.record(s.number())" })["ui.val.ts"] }),
    );
    project.edit({ [FR]: [`"./ui.val";`, `"./other.val"; // note`] });
    expect(await rulesIn(project, { config })).toEqual(["schema-from-base"]);
    project.edit({ [FR]: ["note", "eslint-disable-line val-locales/schema-from-base"] });
    expect(await rulesIn(project, { config })).toEqual(["same-schema"]);
  },
);
