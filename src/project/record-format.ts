import type { Unreadable } from "../module/syntax/parse.js";
import { addTo } from "../names/lists.js";
import { byCodePoint } from "../names/paths.js";

// The text of a record file. docs/formats.md describes it.

/** Each format adds notes to the one before it. Format 1 also has no source line. */
const VERSION = 3;
const HEADER = /^val-locales records (\d+)$/;
const SOURCE = /^source (\S+)$/;
const LINE =
  /^(\S+) ([\da-f]{8}) ([\da-f]{8}|-) ([\d.]+|-) ([\da-f]{12}|-) ([\da-f]{12}|-)((?: \S+)*)$/;
const NOTE =
  /^(?:block=(\d+)|item=([\da-f]{8})|links=((?:[\w-]+[:?][\w-]+,?)+)|value=([\da-f]{8}|-):([\da-f]{8}|-)|(accepted|machine|review|guessed|own|dropped))$/;
const MARKER = /^[<=>|]{7}/;

/** Stands for a part that a record does not have. */
export const NONE = "-";

/**
 * `accepted`: someone has said that it is right as it stands. `review`: a translator's tool said that it is not.
 * `machine`: no person has read it yet.
 * `guessed`: only its position paired it. `own`: the source never had it. `dropped`: the source no longer has it.
 */
export type Flag = "accepted" | "machine" | "review" | "guessed" | "own" | "dropped";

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
  /** Set for a value that is no text. It has the hash of the nearest text on each side, which tells its item. */
  value?: { source: string; own: string } | undefined;
  flags: readonly Flag[];
}

export interface Records {
  /** The locale that the texts were translated from, if it is known. */
  source: string | undefined;
  version: number;
  /** A merge has left a header twice. */
  isUntidy: boolean;
  /** By `recordLocale`. */
  byLocale: ReadonlyMap<string, readonly TextRecord[]>;
}

const NO_FLAGS: readonly Flag[] = [];

/** Where git has kept both sides of a merge, the header may stand twice. */
export function parseRecords(text: string): Records | Unreadable {
  const byLocale = new Map<string, TextRecord[]>();
  const [versions, sources] = [new Array<number>(), new Array<string>()];
  for (const [index, written] of text.split(/\r?\n/).entries()) {
    const line = written.trimEnd();
    const record = index > 0 ? parseLine(line) : undefined;
    if (record) addTo(byLocale, record.locale, record);
    else if (HEADER.test(line)) versions.push(Number(HEADER.exec(line)?.[1]));
    else if (index > 0 && SOURCE.test(line)) sources.push(SOURCE.exec(line)?.[1] ?? "");
    else if (index === 0 || line !== "") return damaged(line, index + 1);
    const version = record ? 0 : (versions.at(-1) ?? 0);
    if (version > VERSION)
      return { cause: `it has format ${String(version)}, from a newer version of this plugin` };
  }
  if (new Set(sources).size > 1)
    return {
      cause: `a merge has left it with two sources, ${[...new Set(sources)].join(" and ")}`,
    };
  const isUntidy = versions.length > 1 || sources.length > 1;
  return { source: sources[0], version: Math.max(...versions), isUntidy, byLocale };
}

/** Both sides of each conflict. The lines of their common ancestor are left out. */
export function withoutConflicts(text: string): string {
  return text.replace(/^\|{7}.*?^(?=={7})/gms, "").replace(/^[<=>]{7}.*\r?\n?/gm, "");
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
    value: undefined,
    flags: NO_FLAGS,
  };
  for (const note of notes ? notes.slice(1).split(" ") : []) {
    const [, block, item, links, inSource, inOwn = NONE, flag] = NOTE.exec(note) ?? [];
    if (block !== undefined) {
      record.block = Number(block);
      record.links ??= [];
    } else if (item !== undefined) record.item = item;
    else if (links !== undefined) record.links = links.split(",").map(parseLink);
    else if (inSource !== undefined) record.value = { source: inSource, own: inOwn };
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
  const where = `line ${String(number)} is`;
  if (MARKER.test(line))
    return { cause: `${where} a merge conflict, which \`val-locales lock\` settles` };
  return { cause: `it is damaged: ${where} ${number === 1 ? "not its header" : "no record"}` };
}

/**
 * In the oldest format that holds them, so that a colleague's older release reads what it can.
 * The blank lines stop git from seeing changes to neighbouring records as a conflict.
 */
export function formatRecords(source: string | undefined, records: readonly TextRecord[]): string {
  const version = records.some(({ value, flags }) => value ?? flags.includes("machine"))
    ? VERSION
    : 2;
  const head = [`val-locales records ${String(version)}`, ...(source ? [`source ${source}`] : [])];
  return `${[head.join("\n"), ...records.map(formatLine).sort(byCodePoint)].join("\n\n")}\n`;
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
    value,
    flags,
  } = record;
  const pairs = links.map((link) => `${link.source}${link.isGuess ? "?" : ":"}${link.own}`);
  return [
    ...[locale, field, page, position, source, translation],
    ...(block === undefined ? [] : [`block=${String(block)}`]),
    ...(item === undefined ? [] : [`item=${item}`]),
    ...(pairs.length > 0 ? [`links=${pairs.join(",")}`] : []),
    ...(value ? [`value=${value.source}:${value.own}`] : []),
    ...flags,
  ].join(" ");
}
