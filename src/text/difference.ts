// What a translation's placeholders and tags lack or add.
import { OPTIONAL_TAGS } from "./tags.js";
import type { Argument, Leeway, Message } from "./types.js";

const PHRASE_WORDS = 3;

export interface Mismatch {
  missing: string[];
  unexpected: string[];
  /** The keys of a `select` that the source does not have. */
  selectKeys: string[];
}

export function mismatchOf(source: Message, own: Message, leeway?: Leeway): Mismatch | undefined {
  if (source.fault ?? own.fault) return undefined;
  const others =
    leeway?.count === "needed"
      ? leeway.forms.flatMap((form) => [...form.arguments].filter(isCount))
      : [];
  const expected = new Map([...source.arguments, ...others]);
  const missing = [...expected]
    .filter((entry) => entry[1].isPrinted && !own.arguments.get(entry[0])?.isPrinted)
    .filter((entry) => leeway?.count !== "optional" || !isCount(entry))
    .map(([, { label }]) => label);
  if (!source.unpairedTag && !own.unpairedTag) {
    const quoted =
      own.quotedTags?.filter((tag) => source.tags.has(tag)).map((tag) => `<${tag}>`) ?? [];
    // Allow an empty tag if the source has a whole phrase in it: its translation may be next to the tag.
    const emptied = [...source.filledTags].flatMap(([tag, inside]) =>
      own.tags.has(tag) &&
      !own.filledTags.has(tag) &&
      !OPTIONAL_TAGS.has(tag.toLowerCase()) &&
      inside.split(/\s+/).length < PHRASE_WORDS
        ? tag
        : [],
    );
    missing.unshift(...quoted);
    missing.push(
      ...tagsLacking(source, own).filter((tag) => !quoted.includes(tag)),
      ...emptied.map((tag) => `the text inside <${tag}>`),
    );
  }

  const selectKeys = [...own.arguments].flatMap(([key, { selectKeys: keys = [] }]) => {
    const allowed = source.arguments.get(key)?.selectKeys;
    return [...keys].filter((name) => allowed && !allowed.has(name));
  });
  // i18next gives each plural form the count.
  const isCounted = leeway !== undefined && leeway.forms.length > 0;
  const unexpected = unknownTo([source, ...(leeway?.forms ?? [])])(own).filter(
    (label) => !isCounted || label !== "{{count}}",
  );
  return missing.length + unexpected.length + selectKeys.length > 0
    ? { missing, unexpected, selectKeys }
    : undefined;
}

/** A function that gives the placeholders and tags of a text that none of `sources` has. */
export function unknownTo(sources: readonly Message[]): (own: Message) => string[] {
  const keys = new Set(sources.flatMap((source) => [...source.arguments.keys()]));
  const tags = new Set(sources.flatMap((source) => [...source.tags]));
  const tagsAreClear = sources.every((source) => !source.unpairedTag);
  // Where the source is HTML, a link of the translation's own works. A bare <a> waits for the app's.
  const isHtml = sources.some(({ text }) =>
    /<(?:p|br|ul|ol|li|img|h[1-6]|span|div|strong|em|b|i)[\s/>]/.test(text),
  );
  return (own) => [
    ...[...own.arguments].filter(([key]) => !keys.has(key)).map(([, { label }]) => label),
    ...(tagsAreClear && !own.unpairedTag ? tagsLacking(own, { tags }) : []).filter(
      (tag) => !(tag === "<a>" && isHtml && !own.isIcu && !own.text.includes("<a>")),
    ),
  ];
}

function tagsLacking(from: Pick<Message, "tags">, other: Pick<Message, "tags">): string[] {
  return [...from.tags]
    .filter((tag) => !other.tags.has(tag) && !OPTIONAL_TAGS.has(tag.toLowerCase()))
    .map((tag) => `<${tag}>`);
}

function isCount([key, { name }]: [string, Argument]): boolean {
  return /^(?:n|num|number)$|count$/i.test(name) || /^%\d+\$d$/.test(key);
}
