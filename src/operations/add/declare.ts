import { declaredTagsIn } from "../../analysis/references/tags.js";
import { isNamed, keysOf, textOf } from "../../module/content/keys.js";
import { insertItems, type Item } from "../../module/edit/lists.js";
import {
  applyEdits,
  type Edit,
  editKey,
  quote,
  quoteMarkOf,
  textWithEdits,
} from "../../module/edit/strings.js";
import { type LocaleEnum, localeEnumsIn } from "../../module/schema/locale-enums.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { lineAt } from "../../module/syntax/lines.js";
import { type Segments, valueForLocale } from "../../names/fallbacks.js";
import {
  canonicalTag,
  findLocale,
  fullSegmentOf,
  languageOf,
  sameLocale,
  spellLike,
} from "../../names/locales.js";
import { Disk } from "../../project/disk/disk.js";
import type { Changes } from "../../workspace/draft/changes.js";
import { CommandError } from "../../workspace/errors.js";
import type { Site } from "../../workspace/site.js";

// Declares new locales where Val looks for them: in its settings module, and in `.locales()` enums.

/** Returns the steps that the user must still do by hand. */
export function declareInSettings(
  site: Site,
  changes: Changes,
  locales: readonly string[],
): string[] {
  const { file, tags } = site.project().valSettings ?? {};
  if (!file || tags?.length === 0) return [];
  const due = locales.filter((locale) => !findLocale(tags, locale)).map(tagFor);
  if (due.length === 0) return [];
  const { facts } = file;
  const list = declaredTagsIn(file);
  const items = due.map((tag) => ({ code: quote(tag, quoteMarkOf(facts)), indent: "" }));
  const edits = list && tags && insertItems(facts.text, list, list.items.at(-1), items);
  if (!edits) return [`Declare ${due.join(", ")} in ${file.label}, and run \`val-locales sync\`.`];
  changes.replace(facts.path, applyEdits(facts.text, edits));
  return [];
}

function tagFor(locale: string): string {
  const tag = canonicalTag(locale);
  if (sameLocale(tag, locale) && tag !== undefined) return tag;
  const advice = tag === undefined ? "Use one such as de-DE" : `Add ${tag} instead`;
  throw new CommandError(
    `Val does not take "${locale}" as a language tag. ${advice}. Nothing was changed.`,
  );
}

/** Extends each enum that has all of the `known` locales. One that lacks some is a market's own. */
export function extendEnums(
  site: Site,
  changes: Changes,
  locales: readonly string[],
  known: readonly string[],
): { skipped: string[]; toDo: string[] } {
  const [skipped, toDo] = [new Array<string>(), new Array<string>()];
  const others = known.filter((name) => !findLocale(locales, name));
  for (const path of site.scripts()) {
    const read = new Disk(changes.draft.overlay).read(path);
    if ("cause" in read || !/\.\s*locales\s*\(/.test(read.text)) continue;
    const { facts, project } = site.project(changes.draft).file(path);
    if (!facts) continue;
    const edits: Edit[] = [];
    for (const found of localeEnumsIn(facts)) {
      const tags = found.tags.map(({ value }) => value);
      const due = locales.filter((locale) => !findLocale(tags, locale)).map(tagFor);
      if (due.length === 0) continue;
      const place = `${site.label(path)}:${String(lineAt(facts.text, found.values.start))}`;
      if (found.map && others.some((name) => !findLocale(tags, name))) {
        skipped.push(place);
        continue;
      }
      const extension = enumEdits(facts, found, due, project.settings.segments ?? {});
      if (extension) edits.push(...extension);
      else toDo.push(`${place}: Add ${due.join(", ")} to this enum, and run \`val-locales sync\`.`);
    }
    if (edits.length > 0) changes.replace(path, applyEdits(facts.text, edits));
  }
  return { skipped, toDo };
}

function enumEdits(
  facts: FileFacts,
  { values, map }: LocaleEnum,
  tags: string[],
  segments: Segments,
): Edit[] | undefined {
  const [lastValue, lastEntry] = [values.args.at(-1), map?.entries.at(-1)];
  if (
    !map ||
    !keysOf(map).isComplete ||
    lastValue?.kind !== "string" ||
    !lastEntry ||
    !isNamed(lastEntry)
  )
    return undefined;
  const taken = values.args.map((value) => textOf(value) ?? "");
  const added = tags.map((tag) => {
    const alike = valueLike(tag, lastEntry.key.value, textOf(lastEntry.value) ?? "");
    const isShared =
      taken.includes(alike) || tags.some((other) => other !== tag && languageOf(other) === alike);
    const value = valueForLocale(segments, tag) ?? (isShared ? fullSegmentOf(tag) : alike);
    return { tag, value, isFree: value !== "" && !taken.includes(value) && taken.push(value) > 0 };
  });
  if (added.some(({ isFree }) => !isFree)) return undefined;

  const mark = facts.text.charAt(lastValue.start);
  const item = (code: string): Item => ({ code, indent: "" });
  const inCall = insertItems(
    facts.text,
    values,
    lastValue,
    added.map(({ value }) => item(quote(value, mark))),
  );
  const inMap = insertItems(
    facts.text,
    map,
    lastEntry,
    added.map(({ tag, value }) => {
      const key = textWithEdits(facts.text, lastEntry.key, [editKey(facts, lastEntry.key, value)]);
      return item(`${key}: ${quote(tag, mark)}`);
    }),
  );
  return inCall && inMap && [...inCall, ...inMap];
}

/** Spells the new enum value like an existing one: `de` next to `fr`, or `de-de` next to `fr-fr`. */
function valueLike(tag: string, example: string, exampleTag: string): string {
  return sameLocale(example, exampleTag) ? spellLike(tag, [example]) : languageOf(tag);
}
