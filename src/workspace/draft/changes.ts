// What a command is about to write. Nothing reaches the disk before `commit`.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { JSON_PREFIX } from "../../module/content/entries.js";
import { applyEdits, type Edit, shifted, withoutOverlaps } from "../../module/edit/strings.js";
import type { Span } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { parseProgram } from "../../module/syntax/parse.js";
import { withoutExtension } from "../../names/paths.js";
import { Disk } from "../../project/disk/disk.js";
import { Overlay } from "../../project/disk/overlay.js";
import type { Draft } from "../../project/project.js";
import { CommandError } from "../errors.js";
import { letSignalsIn } from "../../cli/progress.js";
import type { Site } from "../site.js";
import { writeAllOrNothing } from "../writing/transaction.js";

const BYTE_ORDER_MARK = "\uFEFF";

/** The "fresh" parts of each file: those that a command has copied in. `fixCopies` edits only these. */
export type FreshParts = Map<string, Span[]>;

export const WHOLE_FILE: Span[] = [{ start: 0, end: Infinity }];

/** Makes `fixCopies` visit a module even if all of its copied content is in JSON files. */
export function noteModule(fresh: FreshParts, path: string): void {
  fresh.set(path, fresh.get(path) ?? []);
}

export class Changes {
  /** Shows the model these changes as if they were made. */
  readonly draft: Draft;
  readonly #files = new Map<
    string,
    { text: string; mark: string; isNew: boolean; like?: string | undefined }
  >();
  /** What users must be told once the changes are made. */
  readonly notes = new Set<string>();
  readonly #moved = new Map<string, string>();
  readonly #removed = new Set<string>();

  constructor(
    private readonly site: Site,
    locales: readonly string[] = [],
  ) {
    this.draft = { locales, overlay: new Overlay() };
  }

  /** How many files change. */
  get size(): number {
    return this.#files.size + this.#moved.size + this.#removed.size;
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** The files that are given a text, new ones or the others. */
  paths(isNew: boolean): string[] {
    return [...this.#files].filter(([, file]) => file.isNew === isNew).map(([path]) => path);
  }

  /** Each text that is to be written, and the saved file that it is an edit of. */
  texts(): { path: string; text: string; before: string | undefined }[] {
    return [...this.#files].map(([path, { text, isNew, like }]) => ({
      path,
      text,
      before: isNew ? like : path,
    }));
  }

  /** A new file. If it is a copy of `original`, it gets that file's byte-order mark. */
  create(path: string, text: string, original?: string): void {
    const mark = original === undefined ? "" : this.#markOf(original);
    this.#files.set(path, { text, mark, isNew: true });
    this.draft.overlay.add(path, text);
  }

  /** Another text for a saved file, or for one that was created here. */
  replace(path: string, text: string): void {
    const file = this.#files.get(path) ?? { mark: this.#markOf(path), isNew: false };
    this.#files.set(path, { ...file, text });
    this.draft.overlay.add(path, text);
  }

  /** Applies edits to a file as the draft has it. `fresh` gains what they put in, for `fixCopies`. */
  edit(
    { path, text }: FileFacts,
    edits: readonly Edit[],
    fresh: FreshParts,
    isFresh: (edit: Edit) => boolean = () => true,
  ): void {
    const applied = withoutOverlaps(edits);
    const isEntry = path.endsWith(".json");
    this.replace(path, applyEdits(text, applied).slice(isEntry ? JSON_PREFIX.length : 0));
    const spans = shifted(fresh.get(path) ?? [], applied);
    let growth = 0;
    for (const edit of applied) {
      if (isFresh(edit))
        spans.push({ start: edit.start + growth, end: edit.start + growth + edit.text.length });
      growth += edit.text.length - (edit.end - edit.start);
    }
    if (spans.length > 0) fresh.set(path, spans);
  }

  /** Without `text`, the file keeps its bytes. */
  move(from: string, to: string, text?: string): void {
    if (text === undefined) {
      this.#moved.set(from, to);
      const saved =
        withoutExtension(from) !== from || from.endsWith(".json")
          ? new Disk().read(from)
          : undefined;
      this.draft.overlay.add(to, saved && "text" in saved ? saved.text : undefined);
      this.draft.overlay.remove(from);
    } else {
      this.#files.set(to, { text, mark: this.#markOf(from), isNew: true, like: from });
      this.draft.overlay.add(to, text);
      this.remove(from);
    }
  }

  /** Another text for a path whose file has moved away. */
  refill(path: string, text: string): void {
    const to = this.#moved.get(path);
    const saved = new Disk().read(path);
    if (to !== undefined && "text" in saved) this.move(path, to, saved.text);
    this.#moved.delete(path);
    this.#removed.delete(path);
    this.replace(path, text);
  }

  remove(path: string): void {
    this.#removed.add(path);
    this.draft.overlay.remove(path);
  }

  /** Checks that all code parses, and then, unless it is a dry run, writes all or nothing. */
  async commit(isDryRun: boolean): Promise<void> {
    for (const [path, { text }] of this.#files) {
      const cause = whyInvalid(path, text);
      if (cause !== undefined)
        throw new CommandError(
          `${this.site.label(path)} would not be valid: ${cause}. Nothing was changed.`,
        );
    }
    const { writing, root } = this.site;
    if (!isDryRun && writing && !this.isEmpty) {
      await letSignalsIn(true);
      const changed = [...this.paths(false), ...this.#removed].find((path) =>
        writing.snapshot.hasChanged(path),
      );
      if (changed !== undefined)
        throw new CommandError(
          `${this.site.label(changed)} was changed while this command ran. Run it again. Nothing was changed.`,
        );
      const files = [...this.#files].map(([path, { text, mark, ...file }]) => ({
        ...file,
        path,
        text: mark + text,
      }));
      writeAllOrNothing(root, writing.turn, { files, moved: this.#moved, removed: this.#removed });
    }
    for (const note of this.notes) console.log(note);
  }

  /** Only UTF-8 can be written back without loss. */
  #markOf(path: string): string {
    const drafted = this.#files.get(path);
    if (drafted) return drafted.mark;
    this.site.writing?.snapshot.note(path);
    const bytes = fs.readFileSync(path);
    if (!isUtf8(bytes) || bytes.subarray(0, 2).includes(0)) {
      throw new CommandError(
        `${this.site.label(path)} is not saved as UTF-8. Save it so, and try again. Nothing was changed.`,
      );
    }
    return bytes.toString("utf8", 0, 3) === BYTE_ORDER_MARK ? BYTE_ORDER_MARK : "";
  }
}

function whyInvalid(path: string, text: string): string | undefined {
  if (withoutExtension(path) !== path) {
    const parsed = parseProgram(path, text);
    return "cause" in parsed ? parsed.cause : undefined;
  }
  try {
    if (path.endsWith(".json")) JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
