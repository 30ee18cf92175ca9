import {
  elementsIn,
  type Inline,
  type InlineElement,
  joinTexts,
  kindOfId,
  textOfInline,
} from "./inline.js";

// Undoes what a tool has done to a unit's text, as far as there is one way to.

/** The unit's source and target as they would be without the tool. `exported` is the source in the site, if it was found. */
export function cleaned(
  incoming: { source: Inline[]; target: Inline[] },
  exported: Inline[] | undefined,
): { source: Inline[]; target: Inline[] } {
  const [written, real] = [
    elementsIn(incoming.source).filter(({ id }) => !CHARACTER.test(id)),
    elementsIn(exported ?? []),
  ];
  // A tool that renumbers inline elements does so in `<source>` too, which lets us map the ids back.
  const isRenumbered =
    written.length === real.length && new Set(written.map(({ id }) => id)).size === real.length;
  const ids = new Map(isRenumbered ? written.map(({ id }, index) => [id, real[index]?.id]) : []);
  const strangers = elementsIn(incoming.target).filter(
    ({ id }) => !ids.has(id) && !/^[a-z]\w*-\d+$/i.test(id),
  );
  const used = new Set(elementsIn(incoming.target).map(({ id }) => ids.get(id) ?? id));
  for (const stranger of strangers) {
    const fits = (a: InlineElement, b: InlineElement): boolean =>
      !a.children === !b.children &&
      (a.type === undefined || a.type.replace(/^x-/, "") === kindOfId(b.id));
    const [only, ...others] = real.filter(
      (element) => !used.has(element.id) && fits(stranger, element),
    );
    if (
      only &&
      others.length === 0 &&
      !stranger.id.startsWith("<") &&
      strangers.filter((other) => fits(other, only)).length === 1
    )
      ids.set(stranger.id, only.id);
  }

  const hasLines = (exported ?? []).some(
    (part) => typeof part === "string" && /\n[ \t]/.test(part),
  );
  const clean = (parts: Inline[]): Inline[] => {
    const renamed = withIds(parts, ids);
    return hasLines || elementsIn(renamed).length === 0
      ? withoutOuterIndent(renamed)
      : withoutIndents(renamed);
  };
  return { source: clean(incoming.source), target: clean(incoming.target) };
}

const CHARACTER = /^char([\da-f]{1,4})-\d+$/;

export function withIds(
  parts: readonly Inline[],
  ids: ReadonlyMap<string, string | undefined> = new Map(),
): Inline[] {
  return joinTexts(
    parts.map((part) => {
      if (typeof part === "string") return part;
      const code = CHARACTER.exec(part.id)?.[1];
      if (code !== undefined) return String.fromCharCode(Number.parseInt(code, 16));
      return {
        id: ids.get(part.id) ?? part.id,
        children: part.children && withIds(part.children, ids),
      };
    }),
  );
}

/** A tool that indents XML may put a target's text on lines of its own. */
function withoutOuterIndent(parts: Inline[]): Inline[] {
  const [first, last] = [parts[0], parts.at(-1)];
  const inner = typeof first === "string" ? /^\n[ \t]+/.exec(first)?.[0] : undefined;
  const outer = typeof last === "string" ? last.slice(last.trimEnd().length) : "";
  if (inner === undefined || !/^\n[ \t]+$/.test(outer) || outer.length >= inner.length)
    return parts;
  return joinTexts(
    parts.map((part, index) => {
      if (typeof part !== "string") return part;
      const text = index === parts.length - 1 ? part.trimEnd() : part;
      return (index === 0 ? text.trimStart() : text).replaceAll(inner, " ");
    }),
  );
}

const INDENT = /\n[ \t]+/g;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\u3000-\u303F\uFF00-\uFFEF]/u;

/** Or it puts each element on a line of its own. Such a break stood for a space only between two words. */
function withoutIndents(parts: Inline[]): Inline[] {
  const words = (part: Inline | undefined): string =>
    part === undefined ? "" : textOfInline([part]).replace(INDENT, "");
  return joinTexts(
    parts.map((part, index) => {
      if (typeof part !== "string")
        return { ...part, children: part.children && withoutIndents(part.children) };
      return part.replace(INDENT, (indent, at: number) => {
        const before = part[at - 1] ?? words(parts[index - 1]).at(-1) ?? " ";
        const after = part[at + indent.length] ?? words(parts[index + 1])[0] ?? " ";
        const isTight =
          /[\s'’([“„¿¡/-]/.test(before) ||
          /[\s.,:;!?…)\]”/-]/.test(after) ||
          UNSPACED.test(before + after);
        return isTight ? "" : " ";
      });
    }),
  );
}

/** Phrase's `{1>…<1}`, memoQ's `[1}…{2]` and OmegaT's `<g0>`, left in the text as words. */
const TOOL_MARK = /\{[\dbiu]+>|<[\dbiu]+\}|\[\d+\}|\{\d+\]|<\/?[gx]\d+\/?>/g;

export function toolMarkIn(target: Inline[], source: Inline[]): string | undefined {
  const original = textOfInline(source);
  return textOfInline(target)
    .match(TOOL_MARK)
    ?.find((mark) => !original.includes(mark));
}
