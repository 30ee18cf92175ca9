import type { Unreadable } from "../module/syntax/parse.js";
import { addTo } from "../names/lists.js";
import { byCodePoint } from "../names/paths.js";

// The text of a record file. docs/formats.md describes it.

/** Format 1 has no source line and fewer notes, and is otherwise the same. */
const VERSION = 2;
const HEADER = /^val-locales records (\d+)$/;
const SOURCE = /^source (\S+)$/;
const LINE =
  /^(\S+) ([\da-f]{8}) ([\da-f]{8}|-) ([\d.]+|-) ([\da-f]{12}|-) ([\da-f]{12}|-)((?: \S+)*)$/;
const NOTE =
  /^(?:block=(\d+)|item=([\da-f]{8})|links=((?:[\w-]+[:?][\w-]+,?)+)|(accepted|review|guessed|own|dropped))$/;

/** Stands for a part that a record does not have. */
export const NONE = "-";

/**
 * `accepted`: someone has said that it is right as it stands. `review`: a translator's tool said that it is not.
 * `guessed`: only its position paired it. `own`: the source never had it. `dropped`: the source no longer has it.
 */
export type Flag = "accepted" | "review" | "guessed" | "own" | "dropped";

/** The hashes of a link's address on both sides. */
export interface LinkRecord {
  source: string;
  own: string;
  isGuess: boolean;
}

export interface TextRecord {
  locale: string;
  /** The path without its page and indexes, so that moving a text does not part it from its record. */
  field: string;
  page: string;
  position: string;
  /** `NONE` for a copy that is not translated yet, and for a text that only the translation has. */
  source: string;
  /** `NONE` for a block that the translation does without. */
  translation: string;
  /** Its place among the blocks of a rich text. Format 1 has one record for all of them. */
  block?: number | undefined;
  /** A hash of the source item's non-text fields. */
  item?: string | undefined;
  /** Undefined where they were not recorded. */
  links?: readonly LinkRecord[] | undefined;
  flags: readonly Flag[];
}

export interface Records {
  /** The locale that the texts were translated from, if it is known. */
  source: string | undefined;
  isCurrentFormat: boolean;
  /** By `recordLocale`. */
  byLocale: ReadonlyMap<string, readonly TextRecord[]>;
}

const NO_FLAGS: readonly Flag[] = [];

export function parseRecords(text: string): Records | Unreadable {
  const [header = "", ...lines] = text.split(/\r?\n/);
  const version = Number(HEADER.exec(header.trimEnd())?.[1]);
  if (version > VERSION)
    return { cause: `it has format ${String(version)}, from a newer version of this plugin` };
  if (!version) return damaged(header, 1);

  const byLocale = new Map<string, TextRecord[]>();
  let source: string | undefined;
  for (const [index, written] of lines.entries()) {
    const line = written.trimEnd();
    if (line === "") continue;
    const record = parseLine(line);
    if (record) addTo(byLocale, record.locale, record);
    else if (SOURCE.test(line)) source = SOURCE.exec(line)?.[1];
    else return damaged(line, index + 2);
  }
  return { source, isCurrentFormat: version === VERSION, byLocale };
}

function parseLine(line: string): TextRecord | undefined {
  const [, locale, field = "", page = "", position = "", source = "", translation = "", notes] =
    LINE.exec(line) ?? [];
  if (locale === undefined) return undefined;
  const record: TextRecord = {
    locale,
    field,
    page,
    position,
    source,
    translation,
    block: undefined,
    item: undefined,
    links: undefined,
    flags: NO_FLAGS,
  };
  for (const note of notes ? notes.slice(1).split(" ") : []) {
    const [, block, item, links, flag] = NOTE.exec(note) ?? [];
    if (block !== undefined) {
      record.block = Number(block);
      record.links ??= [];
    } else if (item !== undefined) record.item = item;
    else if (links !== undefined) record.links = links.split(",").map(parseLink);
    else if (flag !== undefined) record.flags = [...record.flags, flag as Flag];
    else return undefined;
  }
  return record;
}

function parseLink(text: string): LinkRecord {
  const [source = NONE, own = NONE] = text.split(/[:?]/);
  return { source, own, isGuess: text.includes("?") };
}

function damaged(line: string, number: number): Unreadable {
  const what = /^[<=>]{7}/.test(line) ? "a merge conflict" : "no record";
  return {
    cause: `it is damaged: line ${String(number)} is ${number === 1 && what === "no record" ? "not its header" : what}`,
  };
}

/** The blank lines stop git from seeing changes to neighbouring records as a conflict. */
export function formatRecords(source: string | undefined, records: Iterable<TextRecord>): string {
  const head = [`val-locales records ${String(VERSION)}`, ...(source ? [`source ${source}`] : [])];
  return `${[head.join("\n"), ...[...records].map(formatLine).sort(byCodePoint)].join("\n\n")}\n`;
}

function formatLine(record: TextRecord): string {
  const {
    locale,
    field,
    page,
    position,
    source,
    translation,
    block,
    item,
    links = [],
    flags,
  } = record;
  const pairs = links.map((link) => `${link.source}${link.isGuess ? "?" : ":"}${link.own}`);
  return [
    ...[locale, field, page, position, source, translation],
    ...(block === undefined ? [] : [`block=${String(block)}`]),
    ...(item === undefined ? [] : [`item=${item}`]),
    ...(pairs.length > 0 ? [`links=${pairs.join(",")}`] : []),
    ...flags,
  ].join(" ");
}
