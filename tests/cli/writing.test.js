// "All or nothing", when the process is interrupted, runs twice, or meets an editor.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.js";
import { tempFolder } from "../support/folders.js";
import { createProject } from "../support/project.js";
import { people, site, ui } from "../support/sites.js";

const SITE = site({ ...ui(), ...people() });

/** Runs `add`, and `code` just before or after the nth call of a function of `fs`. */
function addWith(project, name, nth, code, when = "before") {
  const hook = `import fs from "node:fs";
const real = fs.${name};
let calls = 0;
fs.${name} = (...args) => {
  const isDue = ++calls === ${nth};
  if (isDue && ${when === "before"}) ${code};
  const result = real(...args);
  if (isDue && ${when === "after"}) ${code};
  return result;
};`;
  const nodeArgs = ["--import", path.join(tempFolder({ "hook.mjs": hook }), "hook.mjs")];
  return cli(project.cwd, ["add", "de_de"], { nodeArgs });
}

const kill = (signal) => `process.kill(process.pid, "${signal}")`;

async function added() {
  const project = createProject(SITE);
  await project.must("add", "de_de");
  return project.files();
}

test.each(["SIGINT", "SIGTERM"])(
  "%s waits for the writes, and before them leaves nothing",
  async (signal) => {
    const [during, before] = [createProject(SITE), createProject(SITE)];
    await addWith(during, "renameSync", 2, kill(signal));
    expect(during.files()).toEqual(await added());
    expect(await addWith(before, "writeFileSync", 1, kill(signal), "after")).toMatchObject({
      status: null,
    });
    expect(before.files()).toEqual(SITE);
  },
);

test.each([
  [1, "before"],
  [2, "after"],
  [3, "before"],
  [3, "after"],
])("after SIGKILL at rename %i (%s), the next command undoes the work", async (nth, when) => {
  const project = createProject(SITE);
  await addWith(project, "renameSync", nth, kill("SIGKILL"), when);
  expect(project.files()).not.toEqual(SITE);
  expect((await project.run("status")).stderr).toContain("has been undone");
  expect(project.files()).toEqual(SITE);
});

test("after SIGKILL once all is written, the next command finishes the work", async () => {
  const project = createProject(SITE);
  await addWith(project, "appendFileSync", 2, kill("SIGKILL"), "after");
  expect((await project.run("status")).stderr).toContain("has been finished");
  expect(project.files()).toEqual(await added());
});

test("undoing leaves a file that was edited since, and names it", async () => {
  const project = createProject(SITE);
  await addWith(project, "renameSync", 3, kill("SIGKILL"));
  project.edit({ "ui.de_de.val.ts": ["Yes", "Ja"] });
  expect((await project.run("status")).stderr).toContain("Check ui.de_de.val.ts");
  expect(project.files()["ui.de_de.val.ts"]).toContain("Ja");
});

test("a file that is saved while a command runs is not overwritten", async () => {
  const project = createProject(SITE);
  const saving = `setImmediate(() => fs.appendFileSync("val.modules.ts", "// Mine.\\n"))`;
  expect(await addWith(project, "writeFileSync", 1, saving)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("val.modules.ts was changed"),
  });
  expect(project.files()).toEqual({
    ...SITE,
    "val.modules.ts": `${SITE["val.modules.ts"]}// Mine.\n`,
  });
});

test("commands that start together take turns, and a file keeps its mode", async () => {
  const project = createProject(SITE);
  const list = path.join(project.cwd, "val.modules.ts");
  fs.chmodSync(list, 0o660);
  await Promise.all(["de_de", "sv_se", "pl_pl"].map((locale) => project.must("add", locale)));
  expect(project.files()["val.modules.ts"].match(/de_de|sv_se|pl_pl/g)).toHaveLength(6);
  expect(fs.statSync(list).mode & 0o777).toBe(0o660);
});
