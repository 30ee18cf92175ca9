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
import { whyTooLarge } from "../../project/disk/text-file.js";
import { Overlay } from "../../project/disk/overlay.js";
import type { Draft } from "../../project/project.js";
import { CommandError } from "../errors.js";
import { pause } from "../pause.js";
import type { Site } from "../site.js";
import { writeAllOrNothing } from "../writing/transaction.js";

const BYTE_ORDER_MARK = "\uFEFF";

export const WHOLE_FILE: Span[] = [{ start: 0, end: Infinity }];

/** What an operation has done to the files. Paths are from the project's root. */
export interface FileChanges {
  /** Nothing was written. The other fields say what would be. */
  dryRun: boolean;
  created: string[];
  changed: string[];
  removed: string[];
  moved: { from: string; to: string }[];
  /** What users should know about these changes. */
  notes: string[];
}

export class Changes {
  /** Shows the model these changes as if they were made. */
  readonly draft: Draft & { locales: string[] };
  /** By file, the parts that were copied in from the source. `fixCopies` edits only these. */
  readonly fresh = new Map<string, Span[]>();
  readonly #files = new Map<
    string,
    { text: string; mark: string; isNew: boolean; like?: string | undefined }
  >();
  /** What users must be told once the changes are made. */
  readonly notes = new Set<string>();
  /** The files that move and keep their bytes. */
  readonly #moved = new Map<string, string>();
  /** Those, and the ones that get another text at their new path. */
  readonly #allMoves = new Map<string, string>();
  readonly #removed = new Set<string>();

  constructor(
    private readonly site: Site,
    locales: readonly string[] = [],
  ) {
    this.draft = { locales: [...locales], overlay: new Overlay() };
  }

  get isEmpty(): boolean {
    return this.#files.size + this.#moved.size + this.#removed.size === 0;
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

  /** Makes `fixCopies` visit a module even if all of its copied content is in JSON files. */
  noteModule(path: string): void {
    this.fresh.set(path, this.fresh.get(path) ?? []);
  }

  /** Applies edits to a file as the draft has it. `isFresh` says which of them copy from the source. */
  edit(
    { path, text }: FileFacts,
    edits: readonly Edit[],
    isFresh: (edit: Edit) => boolean = () => false,
  ): void {
    const applied = withoutOverlaps(edits);
    const isEntry = path.endsWith(".json");
    this.replace(path, applyEdits(text, applied).slice(isEntry ? JSON_PREFIX.length : 0));
    const spans = shifted(this.fresh.get(path) ?? [], applied);
    let growth = 0;
    for (const edit of applied) {
      if (isFresh(edit))
        spans.push({ start: edit.start + growth, end: edit.start + growth + edit.text.length });
      growth += edit.text.length - (edit.end - edit.start);
    }
    if (spans.length > 0) this.fresh.set(path, spans);
  }

  /** Without `text`, the file keeps its bytes. */
  move(from: string, to: string, text?: string): void {
    this.#allMoves.set(from, to);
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
    this.#files.delete(path);
    this.#removed.add(path);
    this.draft.overlay.remove(path);
  }

  /** Gives a function that takes back the texts that are created or edited from now on. */
  checkpoint(): () => void {
    const [files, fresh, notes] = [[...this.#files], [...this.fresh], [...this.notes]];
    const restoreOverlay = this.draft.overlay.checkpoint();
    return () => {
      for (const collection of [this.#files, this.fresh, this.notes]) collection.clear();
      for (const [path, file] of files) this.#files.set(path, file);
      for (const [path, spans] of fresh) this.fresh.set(path, spans);
      for (const note of notes) this.notes.add(note);
      restoreOverlay();
    };
  }

  /** Checks that all code parses, and then, unless it is a dry run, writes all or nothing. */
  async commit(): Promise<FileChanges> {
    for (const [path, { text }] of this.#files) {
      const size = whyTooLarge(path, Buffer.byteLength(text));
      if (size !== undefined)
        throw new CommandError(
          `${this.site.label(path)} could not be read back: ${size}. Spread its content over several modules. Nothing was changed.`,
        );
      const cause = whyInvalid(path, text);
      if (cause !== undefined)
        throw new CommandError(
          `${this.site.label(path)} would not be valid: ${cause}. Nothing was changed.`,
        );
    }
    const { writing, root } = this.site;
    if (writing && !this.isEmpty) {
      await pause(true);
      const files = [...this.#files].map(([path, { text, mark, ...file }]) => ({
        ...file,
        path,
        text: mark + text,
      }));
      writeAllOrNothing(root, writing, { files, moved: this.#moved, removed: this.#removed });
    }
    const label = (path: string): string => this.site.label(path);
    const moved = this.#allMoves;
    const arrived = new Set(moved.values());
    return {
      dryRun: !writing,
      created: this.paths(true)
        .filter((path) => !arrived.has(path))
        .map(label),
      changed: this.paths(false).map(label),
      removed: [...this.#removed].filter((path) => !moved.has(path)).map(label),
      moved: [...moved].map(([from, to]) => ({ from: label(from), to: label(to) })),
      notes: [...this.notes],
    };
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
