// ICU messages, read by the parser of their runtime and as strictly.
import { createRequire } from "node:module";
import type * as Icu from "@formatjs/icu-messageformat-parser";
import { icuFault } from "./icu-faults.js";
import { NAME, readPlain, strayBraceAt } from "./plain.js";
import { PLURAL_FORMS } from "./plurals.js";
import { hasTagsOutsideIcu, readTags, withoutTags } from "./tags.js";
import type { Argument, Fault, IcuPlural, Message } from "./types.js";

const TYPES = "plural|selectordinal|select|number|date|time";
/** `{n, plural,` and `{n, number}`, or a type that is misspelt and has cases. */
const TYPED = new RegExp(
  String.raw`(?<!\{)\{\s*${NAME}\s*,\s*(?:(?:${TYPES})\s*[,}]|(?:plural|select)\s[^{}]{0,30}\{|\p{L}{1,30}\s*,[^{},]{1,30}\{)`,
  "u",
);

let icu: typeof Icu | undefined;

export function hasTypedArgument(text: string): boolean {
  return text.includes(",") && TYPED.test(text);
}

export function readIcu(text: string, source?: Message): Message {
  // Loaded late, since most sites have no ICU.
  icu ??= createRequire(import.meta.url)("@formatjs/icu-messageformat-parser") as typeof Icu;
  const ignoreTag = hasTagsOutsideIcu(source?.text ?? text);
  const reader = new Reader(icu, text);
  try {
    reader.read(icu.parse(text, { ignoreTag, captureLocation: true }));
  } catch (error) {
    return { ...readPlain(text, source), isIcu: true, fault: icuFault(error, text) };
  }
  const { found, plurals, words, fault, strayBrace } = reader;
  const { voidTags, ...written } = readTags(text);
  // The parser takes a tag that closes itself for text, as it does one after an apostrophe.
  const real = new Set([...reader.tags, ...voidTags]);
  const quotedTags = [...written.tags].filter(
    (tag) => !real.has(tag) && text.includes(`'<${tag}>`),
  );
  const tags = ignoreTag ? written : { tags: real, filledTags: written.filledTags, quotedTags };
  return {
    text,
    isIcu: true,
    arguments: found,
    ...tags,
    plurals,
    references: [],
    words: withoutTags(words.join(" ")),
    fault,
    strayBrace,
  };
}

class Reader {
  readonly found = new Map<string, Argument>();
  readonly tags = new Set<string>();
  readonly plurals: IcuPlural[] = [];
  readonly words: string[] = [];
  fault: Fault | undefined;
  strayBrace: Fault | undefined;

  constructor(
    private readonly parser: typeof Icu,
    private readonly text: string,
  ) {}

  read(top: Icu.MessageFormatElement[]): void {
    const { parser } = this;
    // A work list, with the argument that `#` stands for.
    const pending: [Icu.MessageFormatElement[], Argument | undefined][] = [[top, undefined]];
    for (const [elements, counted] of pending) {
      for (const element of elements) {
        const offset = element.location?.start.offset ?? 0;
        if (parser.isLiteralElement(element)) {
          this.words.push(element.value);
          if (this.text.startsWith("}}", offset - 1)) this.strayBrace ??= strayBraceAt(offset);
        } else if (parser.isPoundElement(element)) {
          if (counted) counted.isPrinted = true;
        } else if (parser.isTagElement(element)) {
          this.tags.add(element.value);
          pending.push([element.children, counted]);
        } else {
          const argument = this.#note(element);
          const isPlural = parser.isPluralElement(element);
          for (const { value } of "options" in element ? Object.values(element.options) : []) {
            pending.push([value, isPlural ? argument : counted]);
          }
        }
      }
    }
  }

  #note(element: Exclude<Icu.MessageFormatElement, Icu.PoundElement>): Argument {
    const label = `{${element.value}}`;
    const argument = this.found.get(label) ?? { label, name: element.value, isPrinted: false };
    this.found.set(label, argument);
    if (this.parser.isSelectElement(element)) {
      for (const key of Object.keys(element.options)) (argument.selectKeys ??= new Set()).add(key);
    } else if (this.parser.isPluralElement(element)) {
      this.#notePlural(element);
    } else {
      argument.isPrinted = true;
    }
    return argument;
  }

  #notePlural({ value: name, options, pluralType, offset }: Icu.PluralElement): void {
    const branches = new Map(
      Object.entries(options).map(([selector, { location }]) => [
        selector,
        { start: location?.start.offset ?? 0, end: location?.end.offset ?? 0 },
      ]),
    );
    this.plurals.push({ name, isOrdinal: pluralType === "ordinal", offset, branches });
    for (const [selector, { start }] of branches) {
      if (selector.startsWith("=") || PLURAL_FORMS.includes(selector)) continue;
      const problem = `"${selector}" is no plural form, so its text is never shown. These names stay in English: ${PLURAL_FORMS.join(", ")}.`;
      this.fault ??= { offset: start - selector.length - 1, problem };
    }
  }
}
