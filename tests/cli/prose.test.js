// What `accept` and `import` do with a link or number that differs from the source's.
import { expect, test } from "vitest";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { site, textPair, texts } from "../support/sites.js";
import { link, paragraph as p } from "../support/team.js";

const [EN, FR] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts"];
const rulesIn = async ({ cwd }) => (await lint(cwd)).map(({ rule }) => rule);

test.each([
  [FR, ["Depuis", "Dès"], "same-numbers"],
  [EN, ["Since", "From"], "no-outdated"],
])("accept ends a report until %s changes", async (file, change, rule) => {
  const project = createProject(site(textPair("Since 1987", "Depuis 1978").files));
  await project.must("lock");
  expect(await rulesIn(project)).toEqual(["same-numbers"]);
  await project.must("accept", FR, "a");
  await project.must("lock");
  expect(await rulesIn(project)).toEqual([]);
  project.edit({ [file]: change });
  expect(await rulesIn(project)).toEqual([rule]);
});

test("an accepted link is reported again when its address changes", async () => {
  const body = (words, name) => JSON.stringify({ a: [p(link(`https://${name}.example`, words))] });
  const schema = "s.record(s.richtext({ inline: { a: s.string() } }))";
  const project = createProject(site(texts(body("Shop", "shop"), body("Achat", "achat"), schema)));
  await project.must("accept", FR, "a");
  expect(await rulesIn(project)).toEqual([]);
  project.edit({ [FR]: ["achat.example", "autre.example"] });
  expect(await rulesIn(project)).toEqual(["same-links"]);
  await project.must("lock");
  expect(await rulesIn(project)).toEqual(["same-links"]);
});

test("import writes a text with another number, and names it", async () => {
  const project = createProject(site(texts(`{ a: "Since 1987" }`, "{}")));
  const { stdout, stderr } = await project.translate("fr_fr", () => "Depuis 1978");
  expect(stdout + stderr).toContain(`says "Depuis 1978", where ui.en_us.val.ts says "Since 1987"`);
  expect(project.content(FR)).toEqual({ a: "Depuis 1978" });
});

test("accept names the whole text for the key of a block", async () => {
  const body = (words) => JSON.stringify({ a: [p(words)] });
  const project = createProject(site(texts(body("Hi"), body("Hi"), "s.record(s.richtext())")));
  expect(await project.run("accept", FR, "a.0")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Use the key "a".`),
  });
});
