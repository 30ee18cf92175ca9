// Real installs of the package, outside the checkout.
import fs from "node:fs";
import path from "node:path";
import { mustRun } from "./commands.js";
import { CHECKOUT, writeTree } from "./folders.js";

/** The version of a package that the lock file pins. */
export function pinned(name) {
  const manifest = path.join(CHECKOUT, "node_modules", name, "package.json");
  return `${name}@${JSON.parse(fs.readFileSync(manifest, "utf8")).version}`;
}

/** A copy of the checkout's files. Packing runs the build, which other tests must not see happen. */
export async function copyCheckout(folder) {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const name of (await mustRun("git", args, { cwd: CHECKOUT })).split("\0")) {
    const file = path.join(CHECKOUT, name);
    if (name && fs.existsSync(file)) fs.cpSync(file, path.join(folder, name));
  }
}

/** Runs `npm pack` in `folder`, and gives the tarball's path. */
export async function pack(folder) {
  await copyCheckout(folder);
  writeTree(folder, { node_modules: { link: path.join(CHECKOUT, "node_modules") } });
  await mustRun("npm", ["pack"], { cwd: folder });
  const tarball = fs.readdirSync(folder).find((name) => name.endsWith(".tgz"));
  return path.join(folder, tarball);
}

export async function install(folder, packages) {
  writeTree(folder, { "package.json": `{ "private": true }\n` });
  const args = ["install", "--save-dev", "--prefer-offline", "--no-audit", ...packages];
  await mustRun("npm", args, { cwd: folder, timeout: 280_000 });
}
