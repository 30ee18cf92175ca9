import type { Argument, Message } from "./types.js";

/** `%s`, `%1$s`, `%.2f`, `%(name)s` and `%<name>d`. A space is no flag here: "50% sure". */
const CONVERSION =
  /%%|%(?:(\d{1,2})\$|\((\w{1,100})\)|<(\w{1,100})>)?[-+0#']{0,3}\d{0,3}(?:\.\d{1,3})?(?:ll?|h)?([sSdiufx@])/g;
/** In these a percent sign has another meaning. */
const URL = /(?:[a-z]{2,10}:\/\/|mailto:|www\.|\.[a-z]{2,6}\/|(?<![^\s"'(])\/(?=\w))[^\s"'<>]*/g;
const DATE_PATTERN = /%-?[YymbBHIMA](?![a-zA-Z])/;

/** Adds the conversions of a text to `found`, by position, and gives the text without them. */
export function takePrintf(
  text: string,
  found: Map<string, Argument>,
  source: Message | undefined,
): string {
  const searched = text.replace(URL, (url) => url.replace(/%[\dA-F]{2}/gi, ""));
  const all = [...searched.matchAll(CONVERSION)].filter(
    (match) => match[0] !== "%%" && !isPercentage(searched, match) && !isInAddress(searched, match),
  );
  const isUsed = source
    ? [...source.arguments.keys()].some((key) => /^%[^{]/.test(key))
    : !DATE_PATTERN.test(searched) && all.some((match) => !startsWord(searched, match));
  if (!isUsed) return text;

  let next = 0;
  for (const [written, position, python, ruby, letter = ""] of all) {
    const type = "diu".includes(letter) ? "d" : letter.toLowerCase();
    const named = python ?? ruby;
    const name = named ?? position ?? String(++next);
    const key = named === undefined ? `%${name}$${type}` : `%(${name})${type}`;
    found.set(key, {
      label: all.length > 1 && named === undefined ? key : written,
      name,
      isPrinted: true,
    });
  }
  return searched.replace(CONVERSION, " ");
}

/** "#room%irc.example.org". */
function isInAddress(text: string, { index, 0: written }: RegExpExecArray): boolean {
  return (
    /\w/.test(text.charAt(index - 1)) &&
    written.length === 2 &&
    /^[\w-]+(?:\.[\w-]+)*\.[a-z]{2}/i.test(text.slice(index + 2, index + 80))
  );
}

/** "5%discount". */
function isPercentage(text: string, match: RegExpExecArray): boolean {
  return (
    /\d/.test(text.charAt(match.index - 1)) &&
    /^%[a-z]\p{L}/iu.test(text.slice(match.index, match.index + 3))
  );
}

/** "%something", and not "%ds" or "%dpx". */
function startsWord(text: string, { index, 0: written }: RegExpExecArray): boolean {
  return written.length === 2 && /^[a-z]{3}/.test(text.slice(index + 2, index + 5));
}
