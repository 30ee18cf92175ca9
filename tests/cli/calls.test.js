import { expect, test } from "vitest";
import plugin from "../../src/index.js";
import { cli, eslintConfig, settingsBlock } from "../support/cli.js";
import { INSTALLED, tempFolder } from "../support/folders.js";
import { site, ui } from "../support/sites.js";

test("a command's help is about that command", async () => {
  const { stdout } = await cli(tempFolder(), ["add", "-h"]);
  expect(stdout).toMatch(/^val-locales add .*--from LOCALE.*--json/s);
  expect(stdout).not.toContain("val-locales split");
});

test("--help prints the usage", async () => {
  const { status, stdout } = await cli(tempFolder(), ["--help"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/val-locales split.*val-locales add.*val-locales status/s);
});

test("--version prints the version", async () => {
  expect((await cli(tempFolder(), ["--version"])).stdout).toBe(`${plugin.meta.version}\n`);
});

test.each([
  [[], "Name a command"],
  [["state"], `no command "state"`],
  [["status", "--jsn"], "--jsn"],
  [["status", "--min"], "--min"],
  [["status", "--min", "most"], "from 0 to 100"],
  [["status", "--min", "101"], "from 0 to 100"],
  [["status", "a", "b"], "too many"],
  [["status", "nowhere"], "nowhere is not a folder"],
  [["status", "fr_fr"], "but the name of a locale"],
  [["add"], "needs a locale"],
  [["split"], "needs the locale"],
  [["split", "en_us", "fr_fr"], "takes one locale"],
  [["status"], "not in a Val project"],
  [["add", "de_de"], "not in a Val project"],
])("%j is a bad call", async (args, message) => {
  const { status, stdout, stderr } = await cli(tempFolder({ "package.json": "{}" }), args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr.trimEnd().split("\n")).toHaveLength(1);
});

test.each([
  [eslintConfig(settingsBlock({ locale: [] })), ".locale is not a setting"],
  [{ "eslint.config.mjs": "export default [" }, "ESLint config"],
])("a broken ESLint config is not passed over", async (config, message) => {
  const cwd = tempFolder({ ...site(ui()), ...INSTALLED, ...config });
  const { status, stderr } = await cli(cwd, ["status"]);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test("shows progress on a terminal once the work has taken two seconds", async () => {
  const cwd = tempFolder(site(ui()));
  const stderrOf = async (script) =>
    (await cli(cwd, ["status"], { nodeArgs: ["--import", `data:text/javascript,${script}`] }))
      .stderr;
  expect(await stderrOf("performance.now=()=>3000;process.stderr.isTTY=true")).toContain(
    "Reading: 1 of 1",
  );
  expect(await stderrOf("performance.now=()=>1000;process.stderr.isTTY=true")).toBe("");
  expect(await stderrOf("performance.now=()=>3000")).toBe("");
});
