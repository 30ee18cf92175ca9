import { spawnSync } from "node:child_process";
import path from "node:path";
import fs from "node:fs";
import ts from "typescript";
import { expect } from "vitest";
import { INSTALLED, readTree, tempFolder, writeTree } from "./folders.js";
import { runInProcess } from "./in-process.js";
import { edit } from "./sites.js";
import { fillTargets } from "./xliff.js";

const GIT_OPTIONS = ["user.name=t", "user.email=t@example.com", "commit.gpgsign=false"].flatMap(
  (option) => ["-c", option],
);

/** A site on disk, to run commands in one after another. */
export function createProject(files) {
  const cwd = tempFolder({ ...files, ...INSTALLED });
  const outside = tempFolder();
  const project = {
    cwd,
    files: () => readTree(cwd),
    run: (...args) => runInProcess(cwd, args),
    edit(changes) {
      const edited = edit(project.files(), changes);
      writeTree(cwd, Object.fromEntries(Object.keys(changes).map((name) => [name, edited[name]])));
    },
    write: (written) => writeTree(cwd, written),
    /** A module's content, as its code gives it. */
    content: (name) => contentOf(fs.readFileSync(path.join(cwd, name), "utf8")),
    /** Gives the output. */
    async must(...args) {
      const result = await project.run(...args);
      expect(result, result.stderr).toMatchObject({ status: 0 });
      return result.stdout;
    },
    import(content, ...args) {
      fs.writeFileSync(path.join(outside, "in.xlf"), content);
      return project.run("import", path.join(outside, "in.xlf"), ...args);
    },
    async translate(locale, translate, ...args) {
      return project.import(fillTargets(await project.must("export", locale, ...args), translate));
    },
    git: (...args) => spawnSync("git", [...GIT_OPTIONS, ...args], { cwd, encoding: "utf8" }),
    commit() {
      for (const args of [
        ["init", "-b", "main"],
        ["add", "-A"],
        ["commit", "--allow-empty", "-m", "x"],
      ])
        expect(project.git(...args).status).toBe(0);
    },
    /** Each text that is left, as "state key". */
    async left() {
      return JSON.parse((await project.run("status", "--json")).stdout).left.map(
        ({ state, key }) => `${state} ${key}`,
      );
    },
  };
  return project;
}

function contentOf(text) {
  const anything = new Proxy(() => undefined, {
    get: (_, name) => (name === "define" ? (...args) => args[2] : anything),
    apply: () => anything,
  });
  const exports = {};
  new Function("exports", "require", ts.transpile(text, { module: "commonjs", target: "es2022" }))(
    exports,
    () => anything,
  );
  return exports.default;
}
