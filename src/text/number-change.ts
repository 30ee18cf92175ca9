import { languageOf } from "../names/locales.js";
import type { Prose, WrittenNumber } from "./types.js";
import { lengthWithoutZeros } from "./numbers.js";

// Detects a changed number in a translation. Most of the code rules out harmless differences.

export interface NumberChange {
  lost: WrittenNumber;
  found: WrittenNumber;
}

/** Beyond this, the text is a table, and not prose. */
const MAX_UNMATCHED = 50;

export function numberChange(source: Prose, own: Prose, locale: string): NumberChange | undefined {
  const isTable = source.numbers.length * own.numbers.length > MAX_UNMATCHED ** 2;
  return (
    otherDigits(source, own, locale) ?? (isTable ? undefined : otherMarks(source, own, locale))
  );
}

/** The languages whose ways to say "minus" are in `BELOW_ZERO`. */
const KNOWN_MINUS = /^(?:en|fr|de|es|it|pt|nl|sv|da|nb|nn|no|fi|pl|cs|sk|ru|uk|ja|zh|ko)$/;
const BELOW_ZERO =
  /m[ií]+nus|moins|menos|meno\b|\bmin\b|n[eé]gat|z[eé]ro|cero|null?\b|noll|frost|vorst|kuld|köld|kall|kält|pakka|mr[oóa]z|м[иі]нус|нул|мороз|零下|[负負]|マイナス|氷点下|영하|마이너스/i;

/** The same digits with another worth: a price or a share whose decimal mark has moved, or a temperature without its minus. */
function otherMarks(source: Prose, own: Prose, locale: string): NumberChange | undefined {
  const kindOf = (number: WrittenNumber): string | undefined =>
    /^\s?[%％٪]/.test(number.after) || number.before.endsWith("%") ? "%" : currencyOf(number);
  const amountsOf = ({ groups, forms, text }: WrittenNumber): number[] => {
    const [, whole = "", fraction = ""] = /^(.*)[.,٫](\d+)$/.exec(text) ?? [];
    const decimal = Number(`${whole.replace(/\D/g, "")}.${fraction}`);
    return groups.length === 1 || fraction === ""
      ? [Number(forms[0])]
      : fraction.length === 3
        ? [Number(forms[0]), decimal]
        : [decimal];
  };
  const isPlain = (number: WrittenNumber): boolean =>
    /^[\d.,\s]+$/.test(number.text) && !number.isList && !SCALE.test(number.after);
  const hasMinus = ({ before }: WrittenNumber): boolean => /[-−–‑－]\s?$/.test(before);

  for (const lost of source.numbers.filter(isPlain)) {
    const alike = own.numbers.filter(({ forms }) =>
      forms.some((form) => lost.forms.includes(form)),
    );
    const isShifted = (found: WrittenNumber): boolean =>
      isPlain(found) &&
      kindOf(lost) !== undefined &&
      kindOf(lost) === kindOf(found) &&
      !amountsOf(lost).some((amount) => amountsOf(found).includes(amount));
    const isThawed = (found: WrittenNumber): boolean =>
      /(?:^|[^\d\s°CF]\s|\()[-−]$/.test(lost.before) &&
      /^\s?(?:[°℃℉]|degree)/.test(lost.after) &&
      !hasMinus(found) &&
      KNOWN_MINUS.test(languageOf(locale)) &&
      !BELOW_ZERO.test(own.words);
    const [found] = alike;
    if (found && (alike.every(isShifted) || alike.every(isThawed))) return { lost, found };
  }
  return undefined;
}

/** One number that is gone and another that is new, if nothing explains them. */
function otherDigits(source: Prose, own: Prose, locale: string): NumberChange | undefined {
  const [gone, added] = [
    unmatched(source.numbers, own.numbers),
    unmatched(own.numbers, source.numbers),
  ];
  if (gone.length === 0 || added.length === 0 || gone.length + added.length > MAX_UNMATCHED)
    return undefined;
  const implied = impliedBy(source);
  const hasOtherCalendar = gone.some((year) =>
    added.some((other) => isSameYear(valueOf(year), valueOf(other), locale)),
  );
  const isExcused = (number: WrittenNumber): boolean =>
    number.isInName ||
    isTime(number) ||
    // 1 1/2 may be written 1½ or 1.5.
    (/\d[ -][13]\/[2-4]\b/.test(source.words) &&
      (number.text.includes(".") || valueOf(number) < 5)) ||
    (hasOtherCalendar && (number.isList || valueOf(number) <= 31));
  const isExplained = (a: WrittenNumber, b: WrittenNumber): boolean =>
    isConverted(a, b) || isSameYear(valueOf(a), valueOf(b), locale);

  const lost = gone.filter(
    (a) =>
      !isExcused(a) &&
      !isInHan(a, own.words) &&
      !/24\s?[/x]\s?$/.test(a.before) &&
      !added.some((b) => isExplained(a, b)),
  );
  const found = added.filter(
    (b) =>
      !isExcused(b) &&
      !implied.has(valueOf(b)) &&
      !isIdiom(b, locale) &&
      !gone.some((a) => isExplained(a, b)),
  );
  const pairs = lost.flatMap((a) =>
    found.filter((b) => hasSameUnit(a, b)).map((b) => ({ lost: a, found: b })),
  );
  const sizeOf = ({ forms }: WrittenNumber): number => forms[0]?.length ?? 0;
  const apart = (pair: NumberChange): number => Math.abs(sizeOf(pair.lost) - sizeOf(pair.found));
  // Small numbers are often written as words, so report one only if equally many were lost and added.
  return pairs
    .sort((a, b) => apart(a) - apart(b))
    .find(
      (pair) =>
        lost.length === found.length ||
        (sizeOf(pair.lost) > 1 && sizeOf(pair.found) > 1 && apart(pair) <= 1),
    );
}

const PHONE_DIGITS = 7;

function unmatched(
  numbers: readonly WrittenNumber[],
  others: readonly WrittenNumber[],
): WrittenNumber[] {
  const whole = new Set(others.flatMap(({ forms, chain }) => [...forms, chain]));
  const parts = new Set(others.flatMap(({ forms, groups, isList }) => (isList ? groups : forms)));
  // With and without a country's code.
  const tails = new Set(
    others.flatMap(({ chain }) =>
      chain.length >= PHONE_DIGITS
        ? [0, 1, 2, 3, 4].map((cut) => withoutZero(chain.slice(cut)))
        : [],
    ),
  );
  const isPhone = ({ chain, before }: WrittenNumber): boolean =>
    chain.length >= PHONE_DIGITS &&
    (tails.has(chain) ||
      (/\+[\d ()-]*$/.test(before) &&
        [1, 2, 3].some((cut) => whole.has(withoutZero(chain.slice(cut))))));
  return numbers.filter((number) => {
    const { forms, chain, groups, isList } = number;
    // 31.12 may be 12/31 there, but 1.01 is not 1.
    const isInParts =
      (isList || new Set(groups).size === groups.length) &&
      groups.every((group) => parts.has(group));
    return (
      !forms.some((form) => whole.has(form) || parts.has(form)) &&
      !whole.has(chain) &&
      !isInParts &&
      !isPhone(number)
    );
  });
}

function withoutZero(digits: string): string {
  return digits.replace(/^0+/, "");
}

function valueOf({ forms }: WrittenNumber): number {
  return Number(forms[0]);
}

const CLOCK =
  /^(?::\d\d|\s?(?:[ap]\.?m\b|Uhr\b|o['’]clock|uur\b|h\s?\d\d\b|時(?!間)|[点點]|시(?!간)))/i;

function isTime({ before, after }: WrittenNumber): boolean {
  return (
    CLOCK.test(after) ||
    /\d(?::|\s?h\s?|[時点點시]\s?)$|\b(?:kl|klo|godz)\.?\s$/i.test(before) ||
    /^\s?[-–]\s?\d{1,2}(?:[:.]\d\d)?\s?[ap]\.?m\b/i.test(after)
  );
}

const WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const ORDINALS = "_ first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const OTHER_WORDS: Record<string, number[]> = {
  single: [1],
  once: [1],
  both: [2],
  twice: [2],
  double: [2],
  couple: [2],
  dozen: [12],
  half: [50, 30, 6],
  quarter: [25, 15, 3],
  fortnight: [14, 15, 2],
  fifteen: [15],
  twenty: [20],
  thirty: [30],
  fifty: [50],
  hundred: [100],
  thousand: [1000],
  decade: [10],
  century: [100],
  noon: [12],
  midnight: [0, 24],
};

/** The numbers that the source has in other ways: as words, as the names of months, or as times. */
function impliedBy({ words, numbers }: Prose): Set<number> {
  const implied = new Set<number>();
  // "may" is mostly a verb.
  const withoutVerbs = words.replace(/(?<!\d\s?)\b(?:may|May(?= (?:I|we|you)\b))\b(?!\s\d)/g, "");
  for (const [word] of withoutVerbs.toLowerCase().matchAll(/[a-z]+/g)) {
    const month =
      /^(?:january|february|march|april|june|july|august|sept(?:ember)?|october|november|december|\w{3})$/.test(
        word,
      )
        ? MONTHS.indexOf(word.slice(0, 3)) + 1
        : 0;
    const values = [
      WORDS.indexOf(word),
      ORDINALS.indexOf(word),
      month || -1,
      ...(Object.hasOwn(OTHER_WORDS, word) ? (OTHER_WORDS[word] ?? []) : []),
    ];
    for (const value of values) implied.add(value);
  }
  for (const time of numbers.filter(isTime)) {
    const [hour = 0] = time.groups.map(Number);
    const minutes = time.groups[1]?.padStart(2, "0") ?? /^:(\d\d)/.exec(time.after)?.[1] ?? "00";
    for (const shown of [hour, hour + 12, hour - 12])
      implied.add(shown).add(Number(String(shown) + minutes));
  }
  if (/24\s?[/x]\s?7/.test(words)) implied.add(365);
  return implied;
}

/** A "1" for "a", a month that was a name, and 8折 for 20% off. */
function isIdiom(number: WrittenNumber, locale: string): boolean {
  return (
    (number.text === "1" && /^(?:ja|ko|zh|vi|th)$/.test(languageOf(locale))) ||
    /^\s?(?:[折割成月월]|世[纪紀])/.test(number.after)
  );
}

const HAN_DIGITS = " 一 二 三 四 五 六 七 八 九".split(" ");

/** 十 for 10, and 二十五 for 25. A lone digit is a part of too many words to tell. */
function isInHan(number: WrittenNumber, words: string): boolean {
  const [tens, ones] = [Math.floor(valueOf(number) / 10), valueOf(number) % 10];
  if (tens < 1 || tens > 9 || number.groups.length > 1) return false;
  const written = `${tens > 1 ? (HAN_DIGITS[tens] ?? "") : ""}十${HAN_DIGITS[ones] ?? ""}`;
  return words.includes(written);
}

/** Converts a Gregorian year to the possible years in each language's own calendar. */
const ERAS: Record<string, (year: number) => number[]> = {
  th: (year) => [year + 543],
  lo: (year) => [year + 543],
  fa: (year) => [year - 621, year - 622],
  ps: (year) => [year - 621, year - 622],
  ar: (year) => [0, 1].map((more) => Math.floor((year - 621.57) * 1.030684) + more),
  he: (year) => [year + 3760, year + 3761],
  am: (year) => [year - 7, year - 8],
  ne: (year) => [year + 56, year + 57],
  ja: (year) => [year - 2018, year - 1988, year - 1925],
  zh: (year) => [year - 1911],
};

function isSameYear(year: number, other: number, locale: string): boolean {
  return (
    year >= 1800 && year <= 2200 && (ERAS[languageOf(locale)]?.(year).includes(other) ?? false)
  );
}

const SCALE =
  /^\s?(?:[万萬億亿千百兆만억천조]|[kKMB]\b|bn\b|thousand|mil|bil|bn|mio|mrd|mln|mld|lakh|crore|tus|tys|тыс|тис|мл|мил|міл|लाख|करोड़|مل|هزار|ألف)/u;
const TIME_UNIT = /^[\s-]?(?:second|minute|min\b|hour|hr|day|week|month|year)/i;
const TIME_RATIOS = [7, 7.5, 12, 24, 30, 60, 365];

/** The same amount in other words: 150万 for 1.5 million, 2 days for 48 hours, 17 for 5, '21 for 2021. */
function isConverted(a: WrittenNumber, b: WrittenNumber): boolean {
  const [x = "", y = ""] = [a.forms[0], b.forms[0]];
  const isScaled = SCALE.test(a.after) || SCALE.test(b.after);
  if (
    isScaled &&
    (x.slice(0, lengthWithoutZeros(x)).includes(y.slice(0, lengthWithoutZeros(y))) ||
      y.slice(0, lengthWithoutZeros(y)).includes(x.slice(0, lengthWithoutZeros(x))))
  )
    return true;
  // The 5000 of 1万5000.
  if (/[万萬億亿만억]\s?$/.test(b.before) && x.includes(y)) return true;
  const [small, large] = [Math.min(valueOf(a), valueOf(b)), Math.max(valueOf(a), valueOf(b))];
  if (
    small > 0 &&
    large / small === 1000 &&
    large % 1000 === 0 &&
    /^\s?\p{L}/u.test((small === valueOf(a) ? a : b).after)
  )
    return true;
  const [amount, otherAmount] = [Number(a.groups.join(".")), Number(b.groups.join("."))];
  const ratios = [large / small, amount / otherAmount, otherAmount / amount];
  if (TIME_UNIT.test(a.after) && ratios.some((ratio) => TIME_RATIOS.includes(ratio))) return true;
  // The 1800s are the 19th century, or the '800. The 1980s are the 80s.
  if (
    /^['’]?s\b/.test(a.after) &&
    [amount / 100 + 1, amount / 100, amount % 1000].includes(otherAmount)
  )
    return true;
  // The 19th century is the 1800s in the Nordic languages, and the '800 in Italian.
  if (
    /^(?:st|nd|rd|th)[\s-]centur/i.test(a.after) &&
    [(amount - 1) * 100, ((amount - 1) % 10) * 100].includes(otherAmount)
  )
    return true;
  const isRange = (number: WrittenNumber): boolean =>
    /\d\D{1,5}$/.test(number.before) || /^\s?h\b/.test(number.after);
  if (small <= 12 && large === small + 12 && isRange(a) && isRange(b)) return true;
  return (
    large >= 1900 &&
    large <= 2099 &&
    large % 100 === small &&
    [a, b].every(({ groups }) => groups.length === 1) &&
    small >= 10
  );
}

const CURRENCIES: [string, RegExp][] = [
  ["USD", /\$|dol+[aá]r|доллар|долар|ドル|美元|달러/iu],
  ["EUR", /€|euro|евро|євро|ユーロ|欧元|유로/iu],
  ["GBP", /£|pound|libra|livre|Pfund/iu],
  ["JPY", /[¥￥円]|yen/iu],
  [
    "other",
    /\p{Sc}|\bkr\b|kron|zł|Kč|\bFt\b|\blei\b|руб|грн|[元원]|\bTL\b|\bR[sp]\b|reais|pesos?\b|francs?\b|Franken|rupee|रु|ريال|درهم|تومان|บาท|đồng/iu,
  ],
];
const CODE =
  /\b(?:USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|NOK|SEK|DKK|PLN|CZK|HUF|RON|BRL|MXN|INR|CNY|RMB|KRW|RUB|UAH|TRY|ZAR|AED|SAR|HKD|TWD|SGD)\b|\b(?!US)[A-Z]{1,2}\$|\$\s?(?!US)[A-Z]{2}\b/;

function currencyOf({ before, after }: WrittenNumber): string | undefined {
  const next = /^(?:[-–]\d[\d.,]*)?(?:[,.]-)?\s?\S{0,10}(?:\s[A-Z]{2,3}\b)?/.exec(after)?.[0] ?? "";
  const near = `${/(?:[A-Z]{0,3}\p{Sc}|\b[A-Z]{3}|\bkr\.?|\bR[sp]\.?)\s?(?:\d[\d.,]*[-–])?$/u.exec(before)?.[0] ?? ""} ${next}`;
  return CODE.exec(near)?.[0] ?? CURRENCIES.find(([, pattern]) => pattern.test(near))?.[0];
}

const MEASURE =
  /^[\s-]?(?:(miles?|mi|mph|feet|foot|ft|inch(?:es)?|yards?|yd|lbs?|pounds?|ounces?|oz|fl|gal(?:lons?)?|pints?|cups?|acres?|sq|km|cm|mm|kg|ml|[mgl]|[KMGT]i?B)(?![\p{L}'’])|(°\s?[CF]?|℃|℉|["″′]|degrees?))/u;

/** A price in another currency, or a length in another unit, is meant to differ. */
function hasSameUnit(a: WrittenNumber, b: WrittenNumber): boolean {
  const unitOf = ({ after }: WrittenNumber): string | undefined =>
    MEASURE.exec(after)?.[0].replace(/[\s-]/g, "");
  const [unit, other] = [unitOf(a), unitOf(b)];
  return currencyOf(a) === currencyOf(b) && unit === other;
}
