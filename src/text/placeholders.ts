import { createRequire } from "node:module";
import type * as Icu from "@formatjs/icu-messageformat-parser";

const NAME = String.raw`[\p{L}\p{N}_$][\p{L}\p{M}\p{N}_$.-]*`;
/** `{{name}}`, with i18next's `{{- name}}` and `{{name, format}}`, or `{name}`. */
const SIMPLE = new RegExp(
  String.raw`\{\{\s*(?:-\s*)?(${NAME})\s*(?:,[^{}]*)?\}\}|\{\s*(${NAME})\s*\}`,
  "gu",
);
/** The start of an ICU argument with a type, such as `{count, plural`. */
const ICU_ARGUMENT = new RegExp(String.raw`(?<!\{)\{\s*${NAME}\s*,\s*[a-z]+\s*[,}]`, "u");

let icu: typeof Icu | undefined;

/** The placeholders of a text, each as `{name}` or `{{name}}`; undefined for ICU that is broken. */
export function placeholdersIn(text: string): string[] | undefined {
  if (ICU_ARGUMENT.test(text)) return icuArguments(text);
  const found: string[] = [];
  // `matchAll` would copy the pattern for each text.
  for (let match = SIMPLE.exec(text); match; match = SIMPLE.exec(text)) {
    const [, double, single = ""] = match;
    found.push(double === undefined ? `{${single}}` : `{{${double}}}`);
  }
  return found;
}

export function withoutPlaceholders(text: string): string {
  return text.replace(SIMPLE, "");
}

function icuArguments(message: string): string[] | undefined {
  // Loaded late, since most sites have no ICU.
  icu ??= createRequire(import.meta.url)("@formatjs/icu-messageformat-parser") as typeof Icu;
  let elements: Icu.MessageFormatElement[];
  try {
    elements = icu.parse(message, {
      ignoreTag: true,
      requiresOtherClause: false,
      shouldParseSkeletons: false,
    });
  } catch {
    return undefined;
  }
  const found: string[] = [];
  for (const element of elements) {
    if (icu.isLiteralElement(element) || icu.isPoundElement(element)) continue;
    found.push(`{${element.value}}`);
    const branches = "options" in element ? Object.values(element.options) : [];
    for (const branch of branches) for (const inner of branch.value) elements.push(inner);
  }
  return found;
}
