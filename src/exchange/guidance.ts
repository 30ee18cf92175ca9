// What translators and engines are told beside the texts.
import { isUnreviewed } from "../analysis/translations/history.js";
import { fieldOf, stringOf } from "../module/schema/values.js";
import { valueForLanguage } from "../names/fallbacks.js";
import { canonicalTag } from "../names/locales.js";
import type { Project } from "../project/project.js";
import { textOfInline } from "./inline.js";
import type { SiteUnit } from "./site-units.js";
import type { Document, Unit } from "./types.js";

const [EXAMPLES, MAX_EXAMPLE] = [3, 160];

/** The setting `instructions`, and what Val's settings tell its own assistant. */
export function instructionsFor(project: Project, locale: string): string[] {
  const { instructions } = project.settings;
  const { facts, definition } = project.valSettings?.file ?? {};
  const content =
    facts && definition?.content && project.evaluator.valueOf(definition.content, facts);
  const [context, tone, translation] = [
    ["context"],
    ["tone"],
    ["translation", canonicalTag(locale) ?? locale],
  ].map((path) => stringOf(fieldOf(content, "assistant", ...path)));
  return [
    context && `About the site: ${context}`,
    tone && `Tone: ${tone}`,
    translation,
    typeof instructions === "string" ? instructions : valueForLanguage(instructions, locale),
  ].flatMap((text) => (text?.trim() ? text.trim() : []));
}

export function instructionsIn({ families }: Document): string[] {
  return [...new Set(families.flatMap(({ instructions }) => instructions))];
}

/** For each unit, the last short translations before it that a person has read, or else the first ones. */
export function examplesNear(
  units: readonly SiteUnit[],
): Map<SiteUnit, NonNullable<Unit["examples"]>> {
  const examples = units.map(({ source, own, judged }) => {
    if (!own || judged.state !== "done" || !judged.isCounted || isUnreviewed(judged.history))
      return [];
    const example = { source: textOfInline(source), target: textOfInline(own) };
    return example.source.length <= MAX_EXAMPLE && example.source !== example.target
      ? [example]
      : [];
  });
  let near = examples.flat().slice(0, EXAMPLES);
  return new Map(
    units.map((unit, index) => {
      const [example] = examples[index] ?? [];
      if (example && !near.includes(example)) near = [...near.slice(1), example];
      return [unit, near];
    }),
  );
}

/** A unit's notes for a person, in a format that has no other place for its terms. */
export function notesOf({ change, notes, terms }: Unit): string[] {
  const quoted = (words: readonly string[]): string =>
    words.map((word) => `"${word}"`).join(" or ");
  const ofTerms = terms.flatMap(({ term, keep, use, avoid }) => [
    ...(keep ? [`Keep "${term}" as it is.`] : []),
    ...(use ? [`Translate "${term}" as "${use}".`] : []),
    ...(avoid ? [`Do not translate "${term}" as ${quoted(avoid)}.`] : []),
  ]);
  return [...(change === undefined ? [] : [change]), ...notes, ...ofTerms];
}
