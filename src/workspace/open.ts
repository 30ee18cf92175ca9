import { basename, join, resolve } from "node:path";
import { isRealLocale } from "../names/locales.js";
import { byCodePoint, pathBelow } from "../names/paths.js";
import { Disk } from "../project/disk/disk.js";
import { foldersBelow } from "../project/disk/walk.js";
import { RECORDS_FOLDER } from "../project/records.js";
import { findRoot, isValRoot } from "../project/root.js";
import { createConfigLookup, NO_CONFIG, type UnreadConfig } from "./config/lookup.js";
import { CommandError } from "./errors.js";
import type { SiteOptions, WriteOptions } from "./options.js";
import { Site } from "./site.js";
import { Snapshot } from "./writing/snapshot.js";
import { recoverIfDue, withWriteLock, type WriteLock } from "./writing/write-lock.js";

/** Opens a site for reading. `onUnread` hears of a config that cannot be used, in place of `onNotice`. */
export async function readSite(
  options: SiteOptions,
  onUnread?: (unread: UnreadConfig) => void,
): Promise<Site> {
  const root = rootFor(options);
  await recoverIfDue(root, options.onNotice);
  return open(root, options, undefined, onUnread);
}

/** Runs `work` on a site that no other command changes meanwhile. In a dry run, that site takes no writes. */
export async function changeSite<T>(
  options: WriteOptions,
  work: (site: Site) => Promise<T>,
): Promise<T> {
  if (options.dryRun) return work(await readSite(options));
  const root = rootFor(options);
  return withWriteLock(root, options.onNotice, async (lock) =>
    work(await open(root, options, lock)),
  );
}

function rootFor({ dir = "." }: SiteOptions): string {
  const disk = new Disk();
  const start = resolve(dir);
  if (!disk.isFolder(start)) {
    const hint = isRealLocale(basename(dir))
      ? ", but the name of a locale. This command takes the project's folder there"
      : "";
    throw new CommandError(`${dir} is not a folder${hint}.`);
  }
  const root = findRoot(disk.realPath(start), disk);
  if (root !== undefined && isValRoot(root, disk)) return root;
  throw new CommandError(
    `${start} is not in a Val project: there is no val.modules or val.config in it or above it.`,
  );
}

async function open(
  root: string,
  { onProgress, onNotice }: SiteOptions,
  lock: WriteLock | undefined,
  onUnread = ({ path, cause }: UnreadConfig): void =>
    onNotice?.(`Not read: ${pathBelow(root, path) ?? path}: ${cause}.`),
): Promise<Site> {
  const disk = new Disk();
  const folders = [...foldersBelow([root], disk)]
    .filter((folder) => findRoot(folder, disk) === root)
    .sort(byCodePoint);
  const writing = lock && {
    lock,
    snapshot: new Snapshot([...folders, ...foldersBelow([join(root, RECORDS_FOLDER)], disk)]),
  };
  const lookup = await createConfigLookup(root, onUnread);
  const atRoot = await lookup(join(root, "any.val.ts"));
  // A config without the preset may hold settings, and yet not apply to TypeScript files.
  const fallback = atRoot ?? {
    ...NO_CONFIG,
    settings: (await lookup(join(root, "any.js")))?.settings ?? {},
  };
  const config = { lookup, fallback, coversValFiles: atRoot !== undefined };
  return new Site(root, folders, config, writing, onProgress);
}
