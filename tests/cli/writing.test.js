// "All or nothing", when the process is interrupted, runs twice, or meets an editor.
import { hash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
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

test("nothing is undone while a written file has an edit, and moving it away lets that go on", async () => {
  const project = createProject(SITE);
  await addWith(project, "renameSync", 3, kill("SIGKILL"));
  project.edit({ "ui.de_de.val.ts": ["Yes", "Ja"] });
  const before = project.files();
  expect(await project.run("status")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("ui.de_de.val.ts changed since"),
  });
  expect(project.files()).toEqual(before);
  project.write({ "ui.de_de.val.ts": null });
  await project.must("status");
  expect(project.files()).toEqual(SITE);
});

test.each([
  ["before its turn", "renameSync", 1, "before"],
  ["in the moment before it is replaced", "linkSync", 1, "after"],
])("a file that is saved %s is not overwritten", async (_, name, nth, when) => {
  const project = createProject(SITE);
  const saving = `fs.appendFileSync("val.modules.ts", "// Mine.\\n")`;
  expect(await addWith(project, name, nth, saving, when)).toMatchObject({ status: 2 });
  expect(project.files()).toEqual({
    ...SITE,
    "val.modules.ts": `${SITE["val.modules.ts"]}// Mine.\n`,
  });
});

test("a rename that fails while a file is busy is tried again", async () => {
  const project = createProject(SITE);
  await addWith(project, "renameSync", 2, `throw Object.assign(new Error(), { code: "EBUSY" })`);
  expect(project.files()).toEqual(await added());
});

test("without /proc, a lock that no one keeps new expires though its process id is in use", async () => {
  const project = createProject(SITE);
  const machine = hash("sha256", os.hostname()).slice(0, 8);
  const lock = path.join(project.cwd, `.val-locales.${process.pid}.${machine}.lock`);
  fs.writeFileSync(lock, "\n");
  fs.utimesSync(lock, 0, 0);
  await project.must("add", "de_de");
  expect(project.files()).toEqual(await added());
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
