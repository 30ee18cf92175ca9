// The Markdown in a text, as a CommonMark parser reads it.
import { createRequire } from "node:module";
import type { Fault, Markdown } from "./types.js";
import { excerpt } from "./wording.js";

interface Token {
  type: string;
  content: string;
  children: Token[] | null;
  attrGet: (name: string) => string | null;
}

interface Parser {
  parse: (
    text: string,
    environment: { references: Record<string, { href: string; title: string }> },
  ) => Token[];
  disable: (rules: string[]) => void;
  normalizeLink: (url: string) => string;
  validateLink: (url: string) => boolean;
  utils: { normalizeReference: (label: string) => string };
}

const SHORT_LINK = "\uFFFC";
const REFERENCE = /(?<![\p{sc=Latin}\d]\[[^[\]]{1,30})\]\[([^[\]\n]{1,100})\]/gu;
const DEFINITION = /^ {0,3}\[([^[\]\n]{1,100})\]:/gm;

let parser: Parser | undefined;

export function mayHaveMarkdown(text: string): boolean {
  return /\][([]|\*\*|__|`/.test(text);
}

/** A translation may use the labels of its `source`. */
export function readMarkdown(text: string, source?: Markdown): Markdown {
  // Loaded late, since most sites have no Markdown.
  const { utils } = (parser ??= createParser());
  const defined = new Set(
    [...text.matchAll(DEFINITION)].map(([, label = ""]) => utils.normalizeReference(label)),
  );
  const labels = [
    ...[...text.matchAll(REFERENCE)].map(([, label = ""]) => label),
    ...(source?.links.flatMap(labelOf) ?? []),
  ];
  const references = Object.fromEntries(
    labels
      .map(utils.normalizeReference)
      .filter((label) => !defined.has(label))
      .map((label) => [label, { href: `[${label.toLowerCase()}]`, title: "" }]),
  );

  const markdown: Markdown = { links: [], codeSpans: [], hasBold: false, shown: "" };
  for (const { children } of parser.parse(text, { references })) {
    for (const [index, token] of children?.entries() ?? []) {
      if (token.type === "text") markdown.shown += token.content;
      else if (token.type === "code_inline") markdown.codeSpans.push(token.content);
      else if (token.type === "strong_open") markdown.hasBold = true;
      else if (token.type === "softbreak") markdown.shown += "\n";
      if (token.type !== "link_open") continue;
      const address = token.attrGet("href") ?? "";
      markdown.links.push(address);
      if (labelOf(address)[0] === children?.[index + 1]?.content.toLowerCase())
        markdown.shown += SHORT_LINK;
    }
    markdown.shown += "\n";
  }
  return markdown;
}

function createParser(): Parser {
  const MarkdownIt = createRequire(import.meta.url)("markdown-it") as new () => Parser;
  const created = new MarkdownIt();
  // An indented line of a CMS text is seldom meant as code.
  created.disable(["code"]);
  return Object.assign(created, { normalizeLink: (url: string) => url, validateLink: () => true });
}

function labelOf(address: string): string[] {
  return address.startsWith("[") ? [address.slice(1, -1)] : [];
}

interface RawSyntax {
  isUsed: (source: Markdown) => boolean;
  pattern: RegExp;
  problem: string;
}

const RAW: RawSyntax[] = [
  {
    isUsed: ({ links }) => links.length > 0,
    pattern:
      /\][^\S\n]{0,3}[(（][^\S\n]{0,3}(?:[a-z]{2,8}:[^\s]|[@.]{0,2}\/|#\w|www\.)|[(（](?:https?|mailto):[^\s()[\]]{1,500}[)）](?<=\[[^[\]]{1,700})|\][^\p{L}\p{N}\n]{0,3}\uFFFC/u,
    problem:
      "A link shows as brackets and an address. Write it as [words](address) or [words][label], with nothing between the two parts.",
  },
  {
    isUsed: ({ hasBold }) => hasBold,
    pattern: /\*\*|(?<![\p{L}\p{N}_])__(?!_)|(?<!_)__(?![\p{L}\p{N}_])/u,
    problem:
      "Readers see the stars of a bold text. Put them in pairs, directly round the words, with spaces and punctuation outside.",
  },
  {
    isUsed: ({ codeSpans }) => codeSpans.length > 0,
    pattern: /(?<!\p{L})`|`(?!\p{L})/u,
    problem: "Readers see a backtick. Put one before the code, and one after it.",
  },
];

/** Finds Markdown syntax that would show up as raw text in a translation, but not in its source. */
export function markdownFault(text: string, own: Markdown, source: Markdown): Fault | undefined {
  for (const { isUsed, pattern, problem } of RAW) {
    const found = isUsed(source) && !pattern.test(source.shown) ? pattern.exec(own.shown) : null;
    if (!found) continue;
    const near = own.shown.slice(Math.max(found.index - 8, 0), found.index + 1);
    const onward = text.indexOf(own.shown.slice(found.index, found.index + 30));
    const offset =
      onward >= 0
        ? onward
        : text.includes(near)
          ? text.indexOf(near) + near.length - 1
          : text.indexOf(found[0].slice(0, 2));
    return { problem, offset: Math.max(offset, 0) };
  }

  // One word, or words that begin with a capital, may be a label that is rightly translated.
  const squeezed = (code: string): string => code.trim().replace(/\s+/g, " ");
  // What stands in angle brackets is for the reader to fill in.
  const fixedPart = (code: string): string => code.replace(/<[^<>]*>/g, "<>");
  const [before, after] = [
    new Set(source.codeSpans.map(squeezed)),
    new Set(own.codeSpans.map(squeezed)),
  ];
  const kept = new Set([...after].map(fixedPart));
  const lost = [...before].find(
    (code) => /^[^\p{Lu}].* /u.test(code) && !kept.has(fixedPart(code)),
  );
  const changed = [...after].filter((code) => !before.has(code));
  const found =
    lost === undefined
      ? undefined
      : changed.find(
          (code) =>
            code.split(" ").some((word) => lost.split(" ").includes(word)) ||
            (changed.length === 1 && /[^\p{L} ]/u.test(lost)),
        );
  if (lost === undefined || found === undefined) return undefined;
  return {
    offset: Math.max(text.indexOf(found), 0),
    problem: `The source has the code \`${excerpt(lost)}\`, and this has \`${excerpt(found)}\`. Write code exactly as the source does.`,
  };
}
