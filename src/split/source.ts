import {
  type Edit,
  applyEdits,
  quote,
  quoteMarkOf,
  textWithEdits,
  withoutOverlaps,
} from "../module/edit/strings.js";
import { type Span, contains } from "../module/syntax/expr.js";
import { lineAt } from "../module/syntax/lines.js";
import { type Node, spanOf } from "../module/syntax/nodes.js";
import type { Tree } from "../module/syntax/tree.js";
import { freeName } from "../names/identifiers.js";
import { addTo } from "../names/lists.js";
import type { ReadFile } from "../project/val-file.js";
import { CommandError } from "../workspace/errors.js";

/** One file of the site's code, and the edits that `split` has for it. */
export class Source {
  readonly text: string;
  edits: Edit[] = [];
  /** The references that no longer need their import. */
  readonly gone: Set<Node> = new Set<Node>();
  /** The imported names that an edit has given a new use. */
  readonly kept = new Set<string>();
  /** Import statements to add. */
  readonly importLines = new Set<string>();
  /** Declarations to add below the imports. */
  readonly typeLines = new Set<string>();
  /** For a specifier, the names to import from it. */
  readonly namedImports = new Map<string, string[]>();
  readonly #names = new Map<unknown, string>();

  constructor(readonly file: ReadFile) {
    this.text = file.facts.text;
  }

  get tree(): Tree {
    return this.file.project.treeOf(this.file.facts);
  }

  get isClient(): boolean {
    return this.file.facts.statements.some(
      ({ expression }) => expression?.kind === "string" && expression.value === "use client",
    );
  }

  get semicolon(): string {
    const [first] = this.file.facts.statements;
    return first && this.file.facts.imports.length > 0 && this.text[first.end - 1] !== ";"
      ? ""
      : ";";
  }

  textOf(node: Node): string {
    return this.text.slice(...node.range);
  }

  /** `file:line`, for a reason. */
  placeOf(node: Node): string {
    return `${this.file.label}:${String(lineAt(this.text, node.range[0]))}`;
  }

  replace(node: Node, text: string): void {
    this.edits.push({ ...spanOf(node), text });
  }

  insert(offset: number, text: string): void {
    this.edits.push({ start: offset, end: offset, text });
  }

  /** Takes the edits inside a span out, and gives its text with them. */
  cut(span: Span): string {
    const inside = this.edits.filter((edit) => contains(span, edit));
    this.edits = this.edits.filter((edit) => !contains(span, edit));
    return textWithEdits(this.text, span, inside);
  }

  /** A name that the file does not have yet, and the same one each time for one `meaning`. */
  nameFor(meaning: unknown, wanted: string): string {
    const isTaken = (name: string): boolean =>
      this.tree.mentions(name) || [...this.#names.values()].includes(name);
    const name = this.#names.get(meaning) ?? freeName(wanted, isTaken);
    this.#names.set(meaning, name);
    return name;
  }

  importLine(clause: string, specifier: string): string {
    return `import ${clause} from ${this.quote(specifier)}${this.semicolon}`;
  }

  /** Imports an export, unless the file does so already, and gives its name in the file. */
  importName(name: string, specifier: string): string {
    const local = this.nameFor(`${name} ${specifier}`, name);
    const clause = local === name ? name : `${name} as ${local}`;
    if (!this.namedImports.get(specifier)?.includes(clause))
      addTo(this.namedImports, specifier, clause);
    return local;
  }

  quote(value: string): string {
    return quote(value, quoteMarkOf(this.file.facts));
  }

  /** Undefined if nothing changes. */
  result(): string | undefined {
    if (withoutOverlaps(this.edits).length < this.edits.length) {
      throw new CommandError(`Two edits of ${this.file.label} overlap. Nothing was changed.`);
    }
    return this.edits.length > 0 ? applyEdits(this.text, this.edits) : undefined;
  }
}
