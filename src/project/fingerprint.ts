import { createHash, randomUUID } from "node:crypto";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { isValConfig, isValFile, isValModules } from "../names/file-names.js";
import { byCodePoint, foldersUpFrom } from "../names/paths.js";
import { Disk } from "./disk/disk.js";
import { readTextFile } from "./disk/text-file.js";
import { foldersBelow } from "./disk/walk.js";
import { hasTsconfig, tsconfigsFor } from "./imports/tsconfig.js";
import { RECORDS_FOLDER, recordFilesIn } from "./records.js";
import { findRoot } from "./root.js";

/** Past this, as when ESLint runs in `/`, the search would cost more than the cache saves. */
const MAX_FOLDERS = 50_000;

/**
 * A hash of all that a Val file's reports depend on, besides its own text. It goes by content, so
 * that it also holds in a fresh checkout under `--cache-strategy content`. For app code, only the
 * names of Val files count.
 */
export function fingerprint(cwd: string, depth: "content" | "names"): string {
  const disk = new Disk();
  const folders: string[] = [];
  for (const folder of foldersBelow(topsOf(cwd, disk), disk, { followLinks: true })) {
    // A value that never comes again makes ESLint lint the Val files each time.
    if (folders.push(folder) > MAX_FOLDERS) return randomUUID();
  }

  const hash = createHash("sha256");
  for (const folder of folders.sort(byCodePoint)) {
    const listing = disk.list(folder);
    const paths = [...listing.files].filter(isRead).map((name) => join(folder, name));
    if (depth === "content" && listing.folders.has(RECORDS_FOLDER))
      paths.push(...recordFilesIn(folder, disk));
    for (const path of paths.sort(byCodePoint)) {
      const stats =
        depth === "content" || path.endsWith("package.json") ? disk.stat(path) : undefined;
      const file = stats ? readTextFile(path, stats) : { cause: "" };
      hash
        .update(`${path}\0`)
        .update("text" in file ? file.text : file.cause)
        .update("\0");
    }
    // The options, and not the text, since `extends` may lead anywhere.
    if (hasTsconfig(listing)) hash.update(JSON.stringify(tsconfigsFor(folder, disk)));
  }
  return hash.digest("hex");
}

function isRead(name: string): boolean {
  return (
    isValFile(name) ||
    isValModules(name) ||
    isValConfig(name) ||
    name === "package.json" ||
    name.endsWith(".val.json")
  );
}

/** ESLint does not say which file it is hashing for, so this takes all that the file may belong to. */
function topsOf(cwd: string, disk: Disk): string[] {
  const has = (folder: string, name: string): boolean => disk.list(folder).files.has(name);
  const isWorkspace = (folder: string): boolean => {
    const manifest = disk.read(join(folder, "package.json"));
    return (
      has(folder, "pnpm-workspace.yaml") ||
      ("text" in manifest && manifest.text.includes('"workspaces"'))
    );
  };
  const above = [...foldersUpFrom(disk.realPath(cwd))];
  const top =
    above.find(isWorkspace) ??
    above.find((folder) => has(folder, "package.json")) ??
    findRoot(cwd, disk) ??
    cwd;
  const [installedIn = ""] = fileURLToPath(import.meta.url).split(`${sep}node_modules${sep}`);
  return has(installedIn, "package.json") ? [top, installedIn] : [top];
}
