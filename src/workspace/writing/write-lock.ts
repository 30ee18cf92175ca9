// Lets one command at a time change a project, and clears up after one that was killed.
import fs from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { errorCode } from "../../project/disk/text-file.js";
import { digest } from "../../project/records.js";
import { listSome } from "../../text/wording.js";
import { CommandError } from "../errors.js";
import { finish, type Journal, undo } from "./journal.js";

const NAME = /^\.val-locales\.(\d+)\.([\da-f]{8})\.lock$/;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const MAX_WAIT_MS = 60_000;
/** Of a process on another machine, nothing is known but the age of its file. */
const MAX_FOREIGN_AGE_MS = 10 * 60_000;

/** Tells two machines apart, and two containers. */
const MACHINE = digest(hostname(), 8);

/** The write lock. Each command has its own lock file, so that two cannot both take over a stale lock. */
export class WriteLock {
  static #held: WriteLock | undefined;
  readonly #path: string;

  private constructor(root: string) {
    this.#path = join(root, `.val-locales.${String(process.pid)}.${MACHINE}.lock`);
  }

  /** Waits for the lock. Without `writes`, it locks only to clean up after a killed command. */
  static async take(root: string, writes: boolean): Promise<WriteLock | undefined> {
    const turn = new WriteLock(root);
    const start = Date.now();
    // A lock file with our own name was left by an earlier process that had the same PID.
    if (fs.existsSync(turn.#path)) recover(root, turn.#path);
    let isSaid = false;
    for (;;) {
      if (!writes && !othersIn(root, turn.#path).some(({ path }) => readJournal(path)))
        return undefined;
      turn.#claim();
      const others = othersIn(root, turn.#path);
      const running = others.find(({ isRunning }) => isRunning);
      if (!running) {
        for (const { path } of others) recover(root, path);
        if (writes) return turn;
        turn.release();
        return undefined;
      }
      turn.release();
      const waited = Date.now() - start;
      if (waited > MAX_WAIT_MS)
        throw new CommandError(
          `Another val-locales command is changing this project (${running.path}). Try again when it has ended, or in ten minutes if it was killed on another machine. Nothing was changed.`,
        );
      if (waited > 2000 && !isSaid)
        console.error("Waiting for another val-locales command to end…");
      isSaid ||= waited > 2000;
      await setTimeout(20 + Math.random() * 200);
    }
  }

  /** Releases the lock. An unfinished journal is left for the next command to recover. */
  static end(): void {
    const turn = WriteLock.#held;
    if (turn && !readJournal(turn.#path)) turn.release();
  }

  save(journal: Journal): void {
    // On a line of its own, so that a write that is cut off leaves the one before it.
    fs.appendFileSync(this.#path, `${JSON.stringify(journal)}\n`, { flush: true });
  }

  release(): void {
    fs.rmSync(this.#path, { force: true });
    WriteLock.#held = undefined;
  }

  #claim(): void {
    for (const signal of SIGNALS)
      if (process.listenerCount(signal) === 0) process.once(signal, endBy);
    WriteLock.#held = this;
    try {
      fs.writeFileSync(this.#path, `${startOf(process.pid) ?? ""}\n`);
    } catch (error) {
      throw new CommandError(
        `Cannot write ${this.#path}: ${errorCode(error)}. Nothing was changed.`,
      );
    }
  }
}

function endBy(signal: NodeJS.Signals): void {
  WriteLock.end();
  process.kill(process.pid, signal);
}

function othersIn(root: string, own: string): { path: string; isRunning: boolean }[] {
  return fs.readdirSync(root).flatMap((name) => {
    const [, pid, machine] = NAME.exec(name) ?? [];
    const path = join(root, name);
    const stats =
      pid === undefined || path === own ? undefined : fs.statSync(path, { throwIfNoEntry: false });
    if (!stats) return [];
    return {
      path,
      isRunning:
        machine === MACHINE
          ? isRunning(Number(pid), linesOf(path)[0])
          : Date.now() - stats.mtimeMs < MAX_FOREIGN_AGE_MS,
    };
  });
}

function isRunning(pid: number, start: string | undefined): boolean {
  if (start) return startOf(pid) === start;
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

function recover(root: string, path: string): void {
  const journal = readJournal(path);
  if (journal?.isDone) {
    finish(root, journal);
    console.error("An earlier command was killed as it ended. Its work has been finished.");
  } else if (journal) {
    const left = undo(root, journal);
    console.error("An earlier command was killed while it wrote. Its work has been undone.");
    if (left.length > 0)
      console.error(
        `Check ${listSome(left)}, which changed since and stayed. An old text is beside it, in a file that ends in .old.`,
      );
  }
  fs.rmSync(path, { force: true });
}
