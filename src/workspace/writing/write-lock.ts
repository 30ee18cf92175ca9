// Lets one command at a time change a project, and clears up after one that was killed.
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { errorCode } from "../../project/disk/text-file.js";
import { digest } from "../../project/records.js";
import { listSome } from "../../text/wording.js";
import { CommandError } from "../errors.js";
import type { SiteOptions } from "../options.js";
import { editedSince, finish, type Journal, undo } from "./journal.js";

/** A process, its machine, and a token, since threads share a process. Older releases had no token. */
const NAME = /^\.val-locales\.(\d+)\.([\da-f]{8})(?:\.[\da-f]+)?\.lock$/;
const MAX_WAIT_MS = 60_000;
const QUIET_MS = 2000;
/** Of a process on another machine, nothing is known but the age of its file. */
const MAX_FOREIGN_AGE_MS = 10 * 60_000;

/** Without /proc, a process id may be another program's by now. So a holder keeps its file new. */
const TOUCH_MS = 2000;
const MAX_SILENCE_MS = 50_000;

/** Tells two machines apart, and two containers. */
const MACHINE = digest(hostname(), 8);

type Notify = SiteOptions["onNotice"];

/** By root, the last call of this process. Its own calls queue up, so that none of them gives up waiting. */
const queues = new Map<string, Promise<unknown>>();
const held = new Set<WriteLock>();

/** Each holder has its own lock file, so that two cannot both take over a stale lock. */
export class WriteLock {
  readonly path: string;
  #timer: NodeJS.Timeout | undefined;

  constructor(root: string) {
    const token = randomBytes(4).toString("hex");
    this.path = join(root, `.val-locales.${String(process.pid)}.${MACHINE}.${token}.lock`);
  }

  claim(): void {
    held.add(this);
    this.#timer = setInterval(() => {
      this.touch();
    }, TOUCH_MS).unref();
    try {
      fs.writeFileSync(this.path, `${startOf(process.pid) ?? ""}\n`);
    } catch (error) {
      throw new CommandError(
        `Cannot write ${this.path}: ${errorCode(error)}. Nothing was changed.`,
      );
    }
  }

  touch(): void {
    try {
      fs.utimesSync(this.path, new Date(), new Date());
    } catch {
      // `save` says so if the lock is lost.
    }
  }

  save(journal: Journal): void {
    if (!fs.existsSync(this.path))
      throw new CommandError(
        "This command stood still for so long that another has taken over. Run it again.",
      );
    // On a line of its own, so that a write that is cut off leaves the one before it.
    fs.appendFileSync(this.path, `${JSON.stringify(journal)}\n`, { flush: true });
  }

  release(): void {
    clearInterval(this.#timer);
    if (held.delete(this)) fs.rmSync(this.path, { force: true });
  }
}

export function withWriteLock<T>(
  root: string,
  notify: Notify,
  work: (lock: WriteLock) => Promise<T>,
): Promise<T> {
  const run = async (): Promise<T> => {
    const lock = new WriteLock(root);
    try {
      await acquire(root, lock, notify);
      return await work(lock);
    } finally {
      lock.release();
    }
  };
  const result = (queues.get(root) ?? Promise.resolve()).then(run);
  queues.set(
    root,
    result.then(
      () => undefined,
      () => undefined,
    ),
  );
  return result;
}

/** For a command that only reads: a half-written site would give it wrong answers. */
export async function recoverIfDue(root: string, notify: Notify): Promise<void> {
  if (othersIn(root, "").some(({ path }) => readJournal(path)))
    await withWriteLock(root, notify, () => Promise.resolve());
}

/** For a process that is about to end by a signal. No handler runs during the writes, so none is half done. */
export function releaseWriteLocks(): void {
  for (const lock of held) lock.release();
}

async function acquire(root: string, lock: WriteLock, notify: Notify): Promise<void> {
  const start = Date.now();
  for (let isSaid = false; ;) {
    lock.claim();
    const others = othersIn(root, lock.path);
    const running = others.find(({ isRunning }) => isRunning);
    if (!running) {
      for (const { path } of others) recover(root, path, notify);
      return;
    }
    lock.release();
    const waited = Date.now() - start;
    if (waited > MAX_WAIT_MS)
      throw new CommandError(
        `Another val-locales command is changing this project (${running.path}). Try again when it has ended, or in ten minutes if it was killed on another machine. Nothing was changed.`,
      );
    if (waited > QUIET_MS && !isSaid) notify?.("Waiting for another val-locales command to end…");
    isSaid ||= waited > QUIET_MS;
    await setTimeout(20 + Math.random() * 200);
  }
}

function othersIn(root: string, own: string): { path: string; isRunning: boolean }[] {
  return fs.readdirSync(root).flatMap((name) => {
    const [, pid, machine] = NAME.exec(name) ?? [];
    const path = join(root, name);
    const stats =
      pid === undefined || path === own ? undefined : fs.statSync(path, { throwIfNoEntry: false });
    if (!stats) return [];
    const [age, [start]] = [Date.now() - stats.mtimeMs, linesOf(path)];
    if (machine !== MACHINE) return { path, isRunning: age < MAX_FOREIGN_AGE_MS };
    const id = Number(pid);
    return { path, isRunning: start ? startOf(id) === start : age < MAX_SILENCE_MS && exists(id) };
  });
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** On Linux, a value that tells a running process from a later one that reuses its PID. */
function startOf(pid: number): string | undefined {
  const [state, ...fields] =
    linesOf(`/proc/${String(pid)}/stat`)[0]
      ?.replace(/.*\) /, "")
      .split(" ") ?? [];
  return state === "Z" ? undefined : fields[18];
}

function linesOf(path: string): string[] {
  try {
    return fs.readFileSync(path, "utf8").split("\n").slice(0, -1);
  } catch {
    return [];
  }
}

function readJournal(path: string): Journal | undefined {
  const line = linesOf(path).slice(1).at(-1);
  try {
    return line === undefined ? undefined : (JSON.parse(line) as Journal);
  } catch {
    throw new CommandError(
      `${path} is damaged. A command was killed while it wrote: check the project with git, and remove that file.`,
    );
  }
}

function recover(root: string, path: string, notify: Notify): void {
  const journal = readJournal(path);
  if (journal?.isDone) {
    finish(root, journal);
    notify?.("An earlier command was killed as it ended. Its work has been finished.");
  } else if (journal) {
    const edited = editedSince(root, journal);
    if (edited.length > 0)
      throw new CommandError(
        `An earlier command was killed while it wrote, and ${edited.join(", ")} changed since. Move ${edited.length > 1 ? "those files" : "that file"} out of the project, and run this command again: it first puts back what was there before. Then make your edit again. Nothing was changed.`,
      );
    const left = undo(root, journal);
    notify?.("An earlier command was killed while it wrote. Its work has been undone.");
    if (left.length > 0)
      notify?.(
        `Check ${listSome(left)}, which could not be put back. An old text is beside it, in a file that ends in .old.`,
      );
  }
  fs.rmSync(path, { force: true });
}
