import { declaredTagsIn } from "../../analysis/references/tags.js";
import { isNamed, keysOf, textOf } from "../../module/content/keys.js";
import { fieldIn } from "../../module/content/rich-text.js";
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
import type { Expr } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { lineAt } from "../../module/syntax/lines.js";
import { type Segments, valueForLocale } from "../../names/fallbacks.js";
import { isValFile } from "../../names/file-names.js";
import {
  canonicalTag,
  findLocale,
  fullSegmentOf,
  languageOf,
  sameLocale,
  spellLike,
  uniqueLocales,
} from "../../names/locales.js";
import { Disk } from "../../project/disk/disk.js";
import { hasScopes } from "../../project/scopes.js";
import type { Changes } from "../../workspace/draft/changes.js";
import { CommandError } from "../../workspace/errors.js";
import type { Plan } from "../../workspace/locales/plan.js";
import type { Site } from "../../workspace/site.js";

// Declares new locales where Val looks for them: in its settings module, and in `.locales()` enums.

/** Returns the steps that the user must still do by hand. */
export function declareInSettings(
  site: Site,
  changes: Changes,
  locales: readonly string[],
  { source, siteLocales }: Plan,
): string[] {
  const { file, tags } = site.project().valSettings ?? {};
  const isEmpty = tags?.length === 0;
  // Settings that declare no locale yet must get them all, with the source first.
  const known = isEmpty ? uniqueLocales([source ?? [], siteLocales].flat()) : [];
  if (!file || (isEmpty && (known.length === 0 || !hasScopedModule(site)))) return [];
  const due = uniqueLocales([...known, ...locales])
    .filter((locale) => !findLocale(tags, locale))
    .map(tagFor);
  if (due.length === 0) return [];

  const {
    facts,
    definition: { content },
  } = file;
  const quoted = due.map((tag) => quote(tag, quoteMarkOf(facts)));
  const append = (holder: Expr | undefined, codes: string[]): Edit[] | undefined => {
    const items = codes.map((code) => ({ code, indent: "" }));
    if (holder?.kind === "array")
      return insertItems(facts.text, holder, holder.items.at(-1), items);
    return holder?.kind === "object"
      ? insertItems(facts.text, holder, holder.entries.at(-1), items)
      : undefined;
  };
  const [list, section] = [declaredTagsIn(file), fieldIn(content, "locales")];
  const available = `available: [${quoted.join(", ")}]`;
  const edits =
    tags &&
    (list
      ? append(list, quoted)
      : isEmpty &&
        (section ? append(section, [available]) : append(content, [`locales: { ${available} }`])));
  if (!edits) return [`Declare ${due.join(", ")} in ${file.label}, and run \`val-locales sync\`.`];

  // Val wants an entry for each locale in the notes for its assistant.
  const notes = fieldIn(fieldIn(content, "assistant"), "translation");
  const lacking = quoted.filter((_, index) => !fieldIn(notes, due[index] ?? ""));
  const inNotes =
    lacking.length > 0
      ? append(
          notes,
          lacking.map((key) => `${key}: null`),
        )
      : [];
  changes.edit(facts, [...edits, ...(inNotes ?? [])]);
  return inNotes || !notes || notes.kind === "constant"
    ? []
    : [`Add ${due.join(", ")} to assistant.translation in ${file.label}.`];
}

/** An older Val has no locales in its settings, and a site with a file for each locale needs none. */
function hasScopedModule(site: Site): boolean {
  const project = site.project();
  return site.scripts().some((path) => isValFile(path) && hasScopes(project.file(path)));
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
    // Two enums may share one map.
    const once = new Map(edits.map((edit) => [JSON.stringify(edit), edit]));
    if (edits.length > 0) changes.replace(path, applyEdits(facts.text, [...once.values()]));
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
