// The placeholders of texts that are not ICU.
import type { Argument, Fault, Message } from "./types.js";
import { takePrintf } from "./printf.js";
import { readTags, withoutTags } from "./tags.js";

export const NAME = String.raw`[\p{L}\p{N}_$][\p{L}\p{M}\p{N}_$.-]{0,200}`;

/** `{{name}}`, with i18next's `{{- name}}` and `{{name, format}}`, or `{name}` after any sigil. */
const BRACED = new RegExp(
  String.raw`\{\{\s*(?:-\s*)?(${NAME})\s*(?:,[^{}]*)?\}\}|([%$]?)\{\s*(${NAME})\s*\}`,
  "gu",
);
const REFERENCE = /\$t\(\s*([^\s,()][^,()]{0,200})(?:,[^()]{0,500})?\)/g;
/** Before a placeholder with such a name, `$` or `%` is a currency or percent sign, not syntax. */
const AMOUNT = /price|amount|cost|total|fee|sum|balance|percent|rate/i;

export function readPlain(text: string, source?: Message): Message {
  const found = new Map<string, Argument>();
  let strayBrace: Fault | undefined;
  let words = text.replace(
    BRACED,
    (whole: string, double: string | undefined, sigil: string, single: string, offset: number) => {
      const name = double ?? single;
      const label =
        double === undefined ? `${sigilOf(sigil, name, text, source)}{${name}}` : `{{${name}}}`;
      found.set(label, { label, name, isPrinted: true });
      if (text[offset - 1] === "{" || text[offset + whole.length] === "}")
        strayBrace ??= strayBraceAt(offset);
      return " ";
    },
  );

  const references = [...text.matchAll(REFERENCE)].map(([, key = ""]) => key.trim());
  if (references.length > 0) words = words.replace(REFERENCE, " ");
  if (text.includes("%")) words = takePrintf(words, found, source);
  const { tags, filledTags, unpairedTag } = readTags(text);
  return {
    text,
    isIcu: false,
    arguments: found,
    tags,
    filledTags,
    plurals: [],
    references,
    words: withoutTags(words),
    unpairedTag,
    strayBrace,
  };
}

export function strayBraceAt(offset: number): Fault {
  return {
    offset,
    problem:
      "A placeholder has a brace too many or too few, which readers would see. Write it exactly as the source does.",
  };
}

/** A sigil is syntax only where the source uses it so: `{rate}%` may become `%{rate}`. */
function sigilOf(sigil: string, name: string, text: string, source: Message | undefined): string {
  if (!source) return sigil;
  if (source.arguments.has(`${sigil}{${name}}`)) return sigil;
  const own = ["%", "$"].find((other) => source.arguments.has(`${other}{${name}}`));
  if (own === undefined)
    return usesSigil(source, sigil) && !source.arguments.has(`{${name}}`) ? sigil : "";
  // "${price}" may be a dollar sign and a placeholder, and become "{price} €".
  const sign = own === "$" ? /\p{Sc}(?!\{)/u : /\}\s?%(?!\{)/;
  return sigil === "" && (sign.test(text) || (own === "$" && AMOUNT.test(name))) ? own : sigil;
}

function usesSigil({ arguments: all }: Message, sigil: string): boolean {
  return sigil !== "" && all.keys().next().value?.startsWith(`${sigil}{`) === true;
}
