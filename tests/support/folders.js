import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

export const CHECKOUT = path.join(import.meta.dirname, "../..");
export const EXAMPLE = path.join(CHECKOUT, "examples/site");

/** A new folder that the caller removes. */
export function makeFolder() {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "val-locales-test-")));
}

export function removeFolder(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
}

/** A folder with these files, for the length of the running test. */
export function tempFolder(files = {}) {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  writeTree(folder, files);
  return folder;
}

/** A file's value is its content, `{ link }` for a symbolic link, or null for no file. */
export function writeTree(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    if (content === null) {
      fs.rmSync(file, { force: true });
      continue;
    }
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (typeof content === "object" && "link" in content) fs.symlinkSync(content.link, file);
    else fs.writeFileSync(file, content);
  }
}

/** The text of each file below `folder`, outside `node_modules` and links. */
export function readTree(folder, prefix = "") {
  const entries = fs.readdirSync(path.join(folder, prefix), { withFileTypes: true });
  return Object.fromEntries(
    entries.flatMap((entry) => {
      const name = prefix + entry.name;
      if (entry.isFile()) return [[name, fs.readFileSync(path.join(folder, name), "utf8")]];
      const isEntered = entry.isDirectory() && !["node_modules", ".next"].includes(entry.name);
      return isEntered ? Object.entries(readTree(folder, `${name}/`)) : [];
    }),
  );
}

/** The links that let a project load the built plugin and the checkout's ESLint. */
export const INSTALLED = {
  "node_modules/eslint-plugin-val-locales": { link: CHECKOUT },
  "node_modules/eslint": { link: path.join(CHECKOUT, "node_modules/eslint") },
};

export function exampleFiles() {
  return readTree(EXAMPLE);
}
