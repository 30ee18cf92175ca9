import { BARE_ADDRESS } from "./addresses.js";
import { visibleText } from "./prose.js";
import type { WrittenNumber } from "./types.js";
import { excerpt } from "./wording.js";

// The numbers in a text, whatever digits and marks its locale writes them with.

const MAX_GROUPS = 20;
const CONTEXT = 24;
const NUMBER = new RegExp(
  String.raw`\d+(?:(?:[.,'’٫٬،⹁．，]|(?<!\d{4})[ \u00A0\u202F\u2009](?=\d{3}(?!\d)))\d+){0,${String(MAX_GROUPS)}}`,
  "g",
);
const FRACTIONS: Record<string, string> = {
  "¼": ".25",
  "½": ".5",
  "¾": ".75",
  "⅓": ".33",
  "⅔": ".67",
};
const JOINT = /^[ \u00A0\u202F()/–-]{1,3}$/;
/** In these, digits are no numbers for readers. */
const NOT_PROSE = /\]\([^\s()]{1,2000}\)|\]\[[^[\]]{1,100}\]|&#?\w{1,10};|\{\{?[^{}]{0,200}\}\}?/g;

export function numbersIn(words: string): WrittenNumber[] {
  const text = words
    .replace(NOT_PROSE, " ")
    .replace(BARE_ADDRESS, " ")
    .replace(/\p{Cf}/gu, "")
    .replace(/(?<=\d)\s?([¼½¾⅓⅔])/g, (_, sign: string) => FRACTIONS[sign] ?? "");
  // Converting digits keeps the text's length, except for digits outside Unicode's basic plane.
  const plain = text.replace(/(?![0-9])\p{Nd}/gu, asciiDigit);
  const shown = plain.length === text.length ? text : plain;
  const matches = [...plain.matchAll(NUMBER)];
  const chains: string[][] = [];
  const chainOf = matches.map(({ 0: number, index }, at) => {
    const previous = matches[at - 1];
    const last = chains.at(-1);
    const isJoined =
      previous &&
      last &&
      last.length < MAX_GROUPS &&
      JOINT.test(plain.slice(previous.index + previous[0].length, index));
    const chain = isJoined ? last : [];
    if (!isJoined) chains.push(chain);
    chain.push(number.replace(/\D/g, ""));
    return chain;
  });

  return matches.map(({ 0: number, index }, at) => {
    const groups = number.split(/\D/);
    const [before, end] = [plain.slice(Math.max(index - CONTEXT, 0), index), index + number.length];
    const [whole, fraction = ""] = [groups.slice(0, -1).join(""), groups.at(-1)];
    const isFraction = groups.length > 1 && (fraction.length !== 3 || whole === "0");
    const forms = [
      whole + fraction,
      ...(isFraction ? [whole + fraction.slice(0, lengthWithoutZeros(fraction))] : []),
    ];
    return {
      text: shown.slice(index, end),
      groups: groups.map(withoutLeadingZeros),
      forms: forms.map(withoutLeadingZeros),
      chain: withoutLeadingZeros(chainOf[at]?.join("") ?? ""),
      isList:
        (groups.length > 2 &&
          !/^\d{1,3}(?:\D\d{2})*(?:\D\d{3})+(?:\D\d+)?$/.test(number.slice(0, 200))) ||
        (groups.length > 2 && new Set(number.match(/\D/g)).size === 1 && fraction.length !== 3),
      isInName:
        /[A-Za-z_]$/.test(before) && !/(?:^|[^A-Za-z])(?:[A-Z]{3}|Rs?|Rp|RM|kr|v)$/.test(before),
      before,
      after: plain.slice(end, end + CONTEXT),
    };
  });
}

export function lengthWithoutZeros(digits: string): number {
  let { length } = digits;
  while (digits[length - 1] === "0") length--;
  return length;
}

function withoutLeadingZeros(digits: string): string {
  return digits.replace(/^0+(?=\d)/, "");
}

/** Unicode has each script's digits in a row, from zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** The number with a word or two on either side, for a message. */
export function inContext({ before, text, after }: WrittenNumber): string {
  const [head, tail] = [
    before.length < CONTEXT ? before : before.replace(/^\S*\s/, "…"),
    after.length < CONTEXT ? after : after.replace(/\s\S*$/, "…"),
  ];
  return visibleText(head.replace(/.*\n/s, "") + excerpt(text) + tail.replace(/\n.*/s, ""));
}
