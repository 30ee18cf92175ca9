// The links to a site's own pages inside a string: `[text](/about)` and `href="/about"`.

const INNER_LINK =
  /(?<=(?<!!\[[^\]]{0,200})\]\(\s?<?|\bhref\s?=\s?["']|^ {0,3}\[[^\]\n]{1,100}\]: ?)\/(?!\/)[^\s"'<>()?#{}]*(?![^\s"'>)?#])/gm;

export function innerLinksIn(text: string): { url: string; offset: number }[] {
  if (!mayHaveInnerLinks(text)) return [];
  const code = [...text.matchAll(/(`+)[^]*?\1/g)];
  return [...text.matchAll(INNER_LINK)]
    .filter(
      ({ index }) =>
        !code.some((span) => span.index < index && index < span.index + span[0].length),
    )
    .map(({ 0: url, index }) => ({ url, offset: index }));
}

/** The link whose address begins at `offset`, without that address. */
export function innerLinkAt(text: string, offset: number): string {
  const before =
    /(?:\[[^[\]]*\]\(\s?<?|<a\s[^<>]*)$/.exec(text.slice(Math.max(offset - 300, 0), offset))?.[0] ??
    "";
  const after = before.startsWith("<") ? /["'][^<]*/.exec(text.slice(offset))?.[0] : "";
  return before + (after ?? "");
}

function mayHaveInnerLinks(text: string): boolean {
  return text.includes("/") && /\]\(|\]:|href/.test(text);
}

export function replaceInnerLinks(text: string, replace: (url: string) => string): string {
  return innerLinksIn(text).reduceRight(
    (result, { url, offset }) =>
      result.slice(0, offset) + replace(url) + result.slice(offset + url.length),
    text,
  );
}

/** A copy has its own locale's links, and is a copy all the same. */
export function withoutInnerLinks(text: string): string {
  return replaceInnerLinks(text, () => "/");
}
