// The commands as functions. They print nothing, and give what `--json` prints. docs/api.md describes them.
import { collect } from "./exchange/collect.js";
import { type JsonDocument, toJson } from "./exchange/formats/json.js";
import * as accepting from "./operations/accept.js";
import * as adding from "./operations/add/add.js";
import * as linking from "./operations/alternates/alternates.js";
import type { ExportOptions } from "./operations/export.js";
import * as importing from "./operations/import.js";
import * as locking from "./operations/lock/lock.js";
import { checked, SITE, WRITE } from "./operations/option-kinds.js";
import * as removing from "./operations/remove/remove.js";
import * as measuring from "./operations/status/status.js";
import * as syncing from "./operations/sync/sync.js";
import * as translating from "./operations/translate/translate.js";
import * as splitting from "./split/split.js";
import { readSite } from "./workspace/open.js";
import type { SiteOptions } from "./workspace/options.js";

export type { JsonDocument, JsonUnit } from "./exchange/formats/json.js";
export type { SkipReason } from "./exchange/types.js";
export type { AcceptOptions, AcceptResult } from "./operations/accept.js";
export type { AddOptions, AddResult } from "./operations/add/add.js";
export type { AlternatesOptions, AlternatesResult } from "./operations/alternates/alternates.js";
export type { ImportOptions, ImportResult } from "./operations/import.js";
export type { LockOptions, LockResult } from "./operations/lock/lock.js";
export type { RemoveOptions, RemoveResult } from "./operations/remove/remove.js";
export type { StatusOptions, StatusResult } from "./operations/status/status.js";
export type { SyncOptions, SyncResult } from "./operations/sync/sync.js";
export type { TranslateOptions, TranslateResult } from "./operations/translate/translate.js";
export type { SplitOptions, SplitResult } from "./split/split.js";
export type { FileChanges } from "./workspace/draft/changes.js";
export { CommandError } from "./workspace/errors.js";
export type { Progress, SiteOptions, WriteOptions } from "./workspace/options.js";

export type ExportUnitsOptions = SiteOptions & Pick<ExportOptions, "locale" | "all" | "unreviewed">;

export const status = checked("status", measuring.status, {
  ...SITE,
  all: "boolean?",
  locale: "string?",
  reviewed: "boolean?",
  min: "percent?",
});

export const lock = checked("lock", locking.lock, { ...WRITE, check: "boolean?" });

export const accept = checked("accept", accepting.accept, {
  ...WRITE,
  file: "string",
  keys: "strings?",
  locale: "string?",
  only: "side?",
  force: "boolean?",
});

export const sync = checked("sync", syncing.sync, {
  ...WRITE,
  locales: "strings?",
  values: "boolean?",
  prune: "boolean?",
  force: "boolean?",
});

export const remove = checked("remove", removing.remove, {
  ...WRITE,
  locale: "string",
  force: "boolean?",
});

export const add = checked("add", adding.add, {
  ...WRITE,
  locales: "some",
  from: "string?",
  force: "boolean?",
});

export const alternates = checked("alternates", linking.alternates, { ...WRITE, url: "string?" });

export const split = checked("split", splitting.split, {
  ...WRITE,
  locale: "string",
  files: "strings?",
  pages: "boolean?",
  force: "boolean?",
});

export const exportUnits = checked(
  "exportUnits",
  async (options: ExportUnitsOptions): Promise<JsonDocument> =>
    toJson((await collect(await readSite(options), options.locale, options)).document),
  { ...SITE, locale: "string", all: "boolean?", unreviewed: "boolean?" },
);

export const importUnits = checked("importUnits", importing.importUnits, {
  ...WRITE,
  units: "array?",
  file: "string?",
  content: "content?",
  machine: "boolean?",
  approve: "boolean?",
  force: "boolean?",
});

export const translate = checked("translate", translating.translate, {
  ...WRITE,
  locales: "strings?",
  url: "string?",
  model: "string?",
  command: "string?",
  engine: "function?",
  outdated: "boolean?",
  limit: "count?",
  concurrency: "count?",
  signal: "signal?",
});
