// The records keep what they know through reordering, renaming, copying and merging.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { localeRecord } from "../support/layouts.js";
import { createProject } from "../support/project.js";
import { site, texts, translated } from "../support/sites.js";

const [EN, FR, RECORDS] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts", ".val-locales/ui.records"];
const SHOP = site(texts(`{ pay: "Check out" }`, `{ pay: "Commander" }`));
const swap = (text, a, b) =>
  text.replace(new RegExp(`${a}|${b}`, "g"), (one) => (one === a ? b : a));

async function reworded(files = SHOP, source = EN) {
  const project = createProject(files);
  await project.must("lock");
  project.commit();
  project.edit({ [source]: ["Check out", "Check out now"] });
  return project;
}

test.each([
  ["val.modules", SHOP, EN, "val.modules.ts", "en_us", "fr_fr"],
  [
    "Val's settings",
    site(localeRecord("s.string()", "Check out", "Commander")),
    "ui.val.ts",
    "settings.val.ts",
    "en-US",
    "fr-FR",
  ],
])(
  "the source stays when the locales change places in %s",
  async (_, files, source, list, a, b) => {
    const project = await reworded(files, source);
    project.write({ [list]: swap(files[list], a, b) });
    await project.must("lock", "--check");
    expect(JSON.parse(await project.must("status", "--json"))).toMatchObject({
      sourceLocales: [a],
      left: [{ locale: b, state: "outdated" }],
    });
  },
);

test.each([
  ["fr_fr", "fr_be"],
  ["en_us", "en_gb"],
])("a text stays outdated when %s is renamed %s", async (from, to) => {
  const project = await reworded();
  const files = project.files();
  project.write({
    [`ui.${from}.val.ts`]: null,
    [`ui.${to}.val.ts`]: files[`ui.${from}.val.ts`].replaceAll(from, to),
    "val.modules.ts": files["val.modules.ts"].replace(from, to),
  });
  expect(await project.left()).toEqual(["outdated pay"]);
  await project.must("lock");
  expect(await project.left()).toEqual(["outdated pay"]);
  expect(project.files()[RECORDS]).not.toContain(from);
});

test("a copy of an outdated text is outdated", async () => {
  const project = await reworded();
  await project.must("add", "fr_ca", "--from", "fr_fr");
  expect(await project.left()).toEqual(["outdated pay", "outdated pay"]);
});

test("a copy from before the first lock never counts as translated", async () => {
  const project = createProject(
    site(translated("ui", { schema: "s.record(s.string())", en_us: `{ a: "Returns are free" }` })),
  );
  await project.must("add", "fr_fr");
  project.edit({ [EN]: ["free", "not accepted"] });
  await project.must("lock");
  expect(await project.left()).toEqual(["untranslated a"]);
});

test("status and export say what the source was", async () => {
  const project = await reworded();
  expect(await project.must("status", "--list")).toContain("Check out [→ now]");
  expect(await project.must("export", "fr_fr")).toContain("The source was: Check out<");
  expect(JSON.parse(await project.must("export", "fr_fr", "--json")).units[0].previous).toEqual({
    source: "Check out",
    target: "Commander",
  });
  fs.rmSync(path.join(project.cwd, ".git"), { recursive: true });
  const { left } = JSON.parse(await project.must("status", "--json"));
  expect(left[0]).not.toHaveProperty("previousSource");
});

test.each([
  ["one is accepted and fits", (project) => project.must("accept", FR, "pay"), []],
  [
    "neither is accepted",
    (project) => (project.write({ [RECORDS]: null }), project.must("lock")),
    ["outdated pay"],
  ],
])("two records of a text, where %s", async (_, change, left) => {
  const project = await reworded();
  const ours = project.files()[RECORDS];
  await change(project);
  const theirs = project.files()[RECORDS];
  for (const merged of [
    theirs + ours,
    `<<<<<<< a\n${ours}||||||| b\nnothing\n=======\n${theirs}>>>>>>> c\n`,
  ]) {
    project.write({ [RECORDS]: merged });
    expect((await project.run("lock", "--check")).status).toBe(1);
    await project.must("lock");
    expect(await project.left()).toEqual(left);
    expect(project.files()[RECORDS]).toBe(left.length > 0 ? ours : theirs);
  }
});

test("a .val-locales that is no folder is an error", async () => {
  const project = createProject({ ...SHOP, ".val-locales": "" });
  expect(await project.run("status")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not a folder"),
  });
});

test("accept without a key takes a name, and a copied sentence only with --force", async () => {
  const content = `{ name: "Kaffebox Light Roast", about: "We roast it by hand." }`;
  const project = createProject(site(texts(content, content)));
  expect(await project.must("accept", FR)).toContain("Not accepted");
  expect(await project.left()).toEqual(["untranslated about"]);
  await project.must("accept", FR, "--force");
  expect(await project.left()).toEqual([]);
});

test.each([
  ["fuzzy-match", ["outdated pay"]],
  ["exact-match", []],
])("a target with the qualifier %s is written", async (qualifier, left) => {
  const project = createProject(site(texts(`{ pay: "Check out" }`, "{}")));
  const target = `<target state="translated" state-qualifier="${qualifier}">Payer</target>`;
  await project.import((await project.must("export", "fr_fr")).replace("</source>", `$&${target}`));
  expect([project.content(FR).pay, await project.left()]).toEqual(["Payer", left]);
});
