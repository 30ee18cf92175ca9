// The Markdown in a text, as a CommonMark parser reads it.
import { createRequire } from "node:module";
import type { Fault, Markdown } from "./types.js";
import { excerpt } from "./wording.js";

interface Token {
  type: string;
  content: string;
  markup: string;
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
const WAS_IMAGE = "\uFFFB";
const REFERENCE = /(?<![\p{sc=Latin}\d]\[[^[\]]{1,30})\]\[([^[\]\n]{1,100})\]/gu;
const DEFINITION = /^ {0,3}\[([^[\]\n]{1,100})\]:/gm;

let parser: Parser | undefined;

export function mayHaveMarkdown(text: string): boolean {
  return (
    /[\]*_`]|^[-#+]/m.test(text) &&
    /\][([]|\*\*|__|`|(?<![\w*])([_*])[^\s_*][^_*\n]*\1(?!\w)|^(?:#{1,6}|[-*+]) /m.test(text)
  );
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

  const markdown: Markdown = { links: [], codeSpans: [], images: [], counts: new Map(), shown: "" };
  const count = ({ type, markup }: Token): void => {
    const kind = type === "list_item_open" && /[.)]/.test(markup) ? "numbered" : type;
    markdown.counts.set(kind, (markdown.counts.get(kind) ?? 0) + 1);
  };
  for (const block of parser.parse(text, { references })) {
    const { children } = block;
    count(block);
    for (const [index, token] of children?.entries() ?? []) {
      count(token);
      if (token.type === "text") markdown.shown += token.content;
      else if (token.type === "code_inline") markdown.codeSpans.push(token.content);
      else if (token.type === "image") markdown.images.push(token.attrGet("src") ?? "");
      else if (token.type === "softbreak") markdown.shown += "\n";
      if (token.type !== "link_open") continue;
      const address = token.attrGet("href") ?? "";
      markdown.links.push(address);
      if (source?.images.includes(address) && !source.links.includes(address))
        markdown.shown += WAS_IMAGE;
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
    isUsed: ({ links, images }) => links.length + images.length > 0,
    pattern:
      /[\]】］][^\S\n]{0,3}[(（][^\S\n]{0,3}(?:[a-z]{2,8}:[^\s]|[@.]{0,2}\/|#\w|www\.)|[(（](?:https?|mailto):[^\s()[\]]{1,500}[)）](?<=\[[^[\]]{1,700})|\][^\p{L}\p{N}\n]{0,3}\uFFFC/u,
    problem:
      "A link shows as brackets and an address. Write it as [words](address) or [words][label], with nothing between the two parts.",
  },
  {
    isUsed: ({ counts }) => counts.has("strong_open"),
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

/**
 * By the parser's name for it, what a translation may also do without: the marks that stay in the text
 * if it was meant and is broken, and what to do then.
 */
const CONSTRUCTS: Record<string, [RegExp, string]> = {
  em_open: [
    /(?<![\w*])[_*＊]|[_*＊](?![\w*])/g,
    "Readers see the marks of an italic text. Put one directly on each side of the words. Underscores need a space outside them, and stars do not.",
  ],
  heading_open: [/^[#＃]+/gm, "Readers see the # of a heading. Put a space after it."],
  list_item_open: [
    /^[-*+](?![\s\d*-])/gm,
    "A list item shows as plain text. Put a space after its dash.",
  ],
  image: [
    /[!！]\s*\uFFFB/g,
    "An image shows as a link. Write it as ![words](address), with nothing after the !.",
  ],
};

/** The parser finds fewer of something than in the source, and more of its marks are left over. */
function brokenConstruct(
  own: Markdown,
  source: Markdown,
): { index: number; problem: string } | undefined {
  for (const [kind, [marks, problem]] of Object.entries(CONSTRUCTS)) {
    const count = source.counts.get(kind) ?? 0;
    // One line after a star is mostly a footnote.
    if ((own.counts.get(kind) ?? 0) >= count || (kind === "list_item_open" && count === 1))
      continue;
    const [found, inSource] = [own, source].map(({ shown }) => [...shown.matchAll(marks)]);
    if (found?.[0] && found.length > (inSource?.length ?? 0))
      return { index: found[0].index, problem };
  }
  return undefined;
}

/** Where a place in the text that readers see is in the text as it is written. */
function offsetIn(text: string, shown: string, index: number): number {
  const near = shown.slice(Math.max(index - 8, 0), index + 1);
  const onward = text.indexOf(shown.slice(index, index + 30));
  if (onward >= 0) return onward;
  return text.includes(near)
    ? text.indexOf(near) + near.length - 1
    : Math.max(text.indexOf(shown.slice(index, index + 2)), 0);
}

/** Finds Markdown syntax that would show up as raw text in a translation, but not in its source. */
export function markdownFault(text: string, own: Markdown, source: Markdown): Fault | undefined {
  for (const { isUsed, pattern, problem } of RAW) {
    const found = isUsed(source) && !pattern.test(source.shown) ? pattern.exec(own.shown) : null;
    if (found) return { problem, offset: offsetIn(text, own.shown, found.index) };
  }
  const broken = brokenConstruct(own, source);
  if (broken) return { problem: broken.problem, offset: offsetIn(text, own.shown, broken.index) };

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
