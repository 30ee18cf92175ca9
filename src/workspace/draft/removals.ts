// Collects what a command takes out of files, and makes sure that git has each text of it.
import { removeItems } from "../../module/edit/lists.js";
import type { Edit } from "../../module/edit/strings.js";
import type { Expr, Span } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { addTo } from "../../names/lists.js";
import { excerpt, listSome } from "../../text/wording.js";
import { CommandError } from "../errors.js";
import { PastTexts, textsIn } from "../git.js";
import type { Site } from "../site.js";
import type { Changes } from "./changes.js";

export class Removals {
  readonly #items = new Map<FileFacts, Span[]>();
  readonly #edits = new Map<FileFacts, Edit[]>();
  readonly #pasts = new Map<string, PastTexts>();
  /** By file, a text that would be lost. */
  readonly #unsaved = new Map<string, string>();

  constructor(
    private readonly site: Site,
    private readonly changes: Changes,
  ) {}

  /** An item of a list, or a property. */
  item(facts: FileFacts, span: Span): void {
    addTo(this.#items, facts, span);
  }

  edit(facts: FileFacts, edit: Edit): void {
    addTo(this.#edits, facts, edit);
  }

  /** Notes content that is about to go. Paths, and what `isElsewhere` knows, are no loss. */
  losing(
    { path }: FileFacts,
    content: Expr,
    isElsewhere: (hash: string, text: string) => boolean = () => false,
  ): void {
    const past = this.#pasts.get(path) ?? new PastTexts(path);
    this.#pasts.set(path, past);
    for (const [hash, text] of this.#unsaved.has(path) ? [] : textsIn(content)) {
      if (/^(?:\.{0,2}\/\S*)?$/.test(text) || isElsewhere(hash, text)) continue;
      if (past.find(hash) !== undefined) continue;
      this.#unsaved.set(path, excerpt(text.trim()));
      return;
    }
  }

  /** Drafts what has been collected so far. */
  apply(): void {
    for (const facts of new Set([...this.#items.keys(), ...this.#edits.keys()]))
      this.changes.edit(facts, [
        ...removeItems(facts.text, this.#items.get(facts) ?? []),
        ...(this.#edits.get(facts) ?? []),
      ]);
    for (const map of [this.#items, this.#edits, this.#pasts]) map.clear();
  }

  failIfUnsaved(): void {
    if (this.#unsaved.size === 0) return;
    const places = [...this.#unsaved].map(
      ([path, text]) => `"${text}" in ${this.site.label(path)}`,
    );
    throw new CommandError(
      `This would delete texts that git does not have, such as ${listSome(places)}. Commit them first, or go on with --force. Nothing was changed.`,
    );
  }
}
