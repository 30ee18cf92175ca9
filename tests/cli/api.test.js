import { expect, onTestFinished, test, vi } from "vitest";
import * as api from "../../src/api.js";
import { runInProcess } from "../support/in-process.js";
import { createProject } from "../support/project.js";
import { site, texts, valModule } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const FILES = site(texts(`{ a: "Pay", b: "Go", c: "Taxi" }`, `{ a: "Payer", c: "Taxi" }`));
const ONE_LANGUAGE = site(valModule("ui.val.ts", "s.record(s.string())", `{ a: "Pay" }`));

test.each([
  ["status", {}, ["status"]],
  ["lock", {}, ["lock"]],
  ["sync", {}, ["sync"]],
  ["accept", { file: FR, keys: ["c"] }, ["accept", FR, "c"]],
  ["add", { locales: ["de_de"] }, ["add", "de_de"]],
  ["split", { locale: "en_us" }, ["split", "en_us"], ONE_LANGUAGE],
  ["exportUnits", { locale: "fr_fr" }, ["export", "fr_fr"]],
])(
  "%s gives what the command prints as JSON, and does the same",
  async (name, options, args, files = FILES) => {
    const [called, run] = [createProject(files), createProject(files)];
    const write = vi.spyOn(process.stdout, "write");
    onTestFinished(() => write.mockRestore());
    const result = await api[name]({ dir: called.cwd, ...options });
    expect(write).not.toHaveBeenCalled();
    expect(result).toStrictEqual(JSON.parse(await run.must(...args, "--json")));
    expect(called.files()).toEqual(run.files());
  },
);

test("import reads standard input, and says in JSON what became of each unit", async () => {
  const project = createProject(FILES);
  const document = JSON.parse(await project.must("export", "fr_fr", "--format", "json"));
  const [go, taxi] = document.units;
  go.target = "Aller";
  const { status, stdout } = await runInProcess(
    project.cwd,
    ["import", "-", "--json"],
    JSON.stringify(document),
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    written: [{ id: go.id, key: "ui b" }],
    unchanged: [{ id: taxi.id, key: "ui c", isLeft: true }],
    skipped: [],
    changed: [FR],
  });
  expect(project.content(FR).b).toBe("Aller");
});

test("a dry run gives the result and writes nothing", async () => {
  const project = createProject(FILES);
  const before = project.files();
  const { units } = await api.exportUnits({ dir: project.cwd, locale: "fr_fr" });
  const options = { dir: project.cwd, units: [{ id: units[0].id, target: "Aller" }] };
  const planned = await api.importUnits({ ...options, dryRun: true });
  expect(project.files()).toEqual(before);
  expect(await api.importUnits(options)).toEqual({ ...planned, dryRun: false });
});

test("two calls at once both take effect", async () => {
  const project = createProject(FILES);
  const { units } = await api.exportUnits({ dir: project.cwd, locale: "fr_fr" });
  await Promise.all(
    units.map(({ id, source }) =>
      api.importUnits({ dir: project.cwd, units: [{ id, target: `Le ${source}` }] }),
    ),
  );
  expect(project.content(FR)).toEqual({ a: "Payer", b: "Le Go", c: "Le Taxi" });
});

test.each([
  ["sync", { dryrun: true }, `no option "dryrun"`],
  ["sync", { dryRun: "yes" }, "must be true or false"],
  ["add", { locales: "de_de" }, "must be a list of one or more strings"],
  ["exportUnits", {}, `"locale" of exportUnits must be a string`],
  ["exportUnits", { locale: "xx" }, "xx"],
  ["importUnits", {}, "Give one of"],
  ["importUnits", { file: "none.json" }, "it does not exist"],
])("%s with %j throws a CommandError", async (name, options, why) => {
  const project = createProject(FILES);
  const before = project.files();
  const error = await api[name]({ dir: project.cwd, ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(api.CommandError);
  expect(error.message).toContain(why);
  expect(project.files()).toEqual(before);
});
