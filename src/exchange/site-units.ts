import { isPageHash } from "../analysis/identity/hashes.js";
import { type LinkPair, pairLinks } from "../analysis/translations/link-pairs.js";
import { itemOf } from "../analysis/translations/pieces.js";
import { factsHash, type Profile } from "../analysis/identity/profile.js";
import { pageIdOf } from "../analysis/pages/locale-segments.js";
import { blocksOf, isBlank, type Text } from "../module/content/rich-text.js";
import type { Expr } from "../module/syntax/expr.js";
import { derive } from "../names/derive.js";
import { digest, familyName, recordLocale } from "../project/records.js";
import type { JudgedPiece } from "../workspace/states.js";
import { baseOf, type OldUnitId, type UnitId } from "./ids.js";
import { type Inline, type InlineBlock, joinTexts, readInline } from "./inline.js";

// A translation's strings and blocks as the site has them now, with the ids that an export gives them.

export interface SiteUnit {
  id: UnitId;
  /** The `source` of its id in files from before white space was left out of that hash. */
  exactSource: string;
  judged: JudgedPiece;
  /** What a person knows it by. */
  key: string;
  source: Inline[];
  /** What the translation has here. Each link has the id of the source's that it stands for. */
  own: Inline[] | undefined;
  /** By their ids. */
  links: Map<string, LinkPair>;
  sourceNodes: ReadonlyMap<string, Expr>;
  ownNodes: ReadonlyMap<string, Expr>;
}

/** One for each piece that the source has. */
export function unitsOf(pieces: readonly JudgedPiece[]): SiteUnit[] {
  const counts = new Map<string, number>();
  return pieces.flatMap((judged) => {
    const { piece, translation, history } = judged;
    const { place } = piece.pair;
    if (!piece.source) return [];
    const source = inlineOf(piece.source);
    const sourceIds = new Map([...source.nodes].map(([id, node]) => [node, id]));
    const pairs =
      piece.block === undefined ? [] : pairLinks(piece, translation, history?.record?.links);
    const links = new Map(
      pairs.map((pair, index) => [
        (pair.source && sourceIds.get(pair.source.node)) ??
          `${pair.own?.tag === "img" ? "image" : "link"}-${String(index + 1)}`,
        pair,
      ]),
    );
    const ownIds = new Map<Expr | undefined, string>(
      [...links].map(([id, pair]) => [pair.own?.node, id]),
    );
    const own =
      piece.own && !isBlank(piece.own)
        ? inlineOf(piece.own, (node) => ownIds.get(node))
        : undefined;

    const addresses = pairs.flatMap((pair) =>
      pair.source && !isPageHash(pair.source.hash) ? pair.source.hash : [],
    );
    const item = itemOf(piece, translation);
    const id = {
      version: 2 as const,
      locale: recordLocale(translation.locale),
      field: digest(JSON.stringify(pathOf(judged, () => "*")), 12),
      source: digest(JSON.stringify([withoutLayout(source.parts), addresses]), 8),
      context: contextOf(item),
      base: baseOf(own?.parts),
      isGuess: piece.isGuess,
    };
    const occurrence = counts.get(id.field + id.source + id.context) ?? 0;
    counts.set(id.field + id.source + id.context, occurrence + 1);
    return {
      id: { ...id, occurrence },
      exactSource: digest(JSON.stringify([source.parts, addresses]), 8),
      judged,
      key: [...place.path, ...(piece.block === undefined ? [] : [piece.block])].join("."),
      source: source.parts,
      own: own?.parts,
      links,
      sourceNodes: source.nodes,
      ownNodes: own?.nodes ?? new Map(),
    };
  });
}

/** Like a record, an id outlasts a change of white space in the source. */
function withoutLayout(parts: readonly Inline[], isOuter = true): Inline[] {
  return joinTexts(
    parts.map((part, index) => {
      if (typeof part !== "string")
        return { ...part, children: part.children && withoutLayout(part.children, false) };
      const text = part.replace(/[ \t\r\n]+/g, " ");
      const trimmed = isOuter && index === 0 ? text.trimStart() : text;
      return isOuter && index === parts.length - 1 ? trimmed.trimEnd() : trimmed;
    }),
  );
}

const contextOfItem = derive((item: Profile) =>
  digest(factsHash(item) ?? item.texts.map(({ text }) => text).join("\n"), 6),
);

function contextOf(item: Profile | undefined): string {
  return item ? contextOfItem(item) : "000000";
}

function inlineOf(node: Text, idOf?: (element: Expr) => string | undefined): InlineBlock {
  return node.kind === "string"
    ? { parts: joinTexts([node.value]), nodes: new Map() }
    : readInline(node, idOf);
}

function pathOf(
  { piece, translation: { source } }: JudgedPiece,
  ofIndex: (index: number) => string,
): string[] {
  return [
    familyName(source.file),
    ...piece.pair.place.names(({ name, page }) => (page ? pageIdOf(source, name) : name), ofIndex),
  ];
}

/** The id that format 1 gave it. */
export function oldIdOf({ judged, source, id }: SiteUnit): OldUnitId {
  const { pair, block, source: node } = judged.piece;
  const index =
    block === undefined
      ? null
      : blocksOf(pair.source).findIndex(({ children }) => children === node);
  const place = digest(JSON.stringify([...pathOf(judged, String), index]), 16);
  return { version: 1, locale: id.locale, place, source: oldSourceOf(source) };
}

export function oldSourceOf(source: Inline[]): string {
  return digest(JSON.stringify(source), 8);
}

/** Whether a translator can be given it, and it can be written back. */
export function isExchangeable({ piece: { pair }, state, translation }: JudgedPiece): boolean {
  const { own, place } = pair;
  if (
    state === "unchecked" ||
    own === "other" ||
    own === "computed" ||
    place.page?.key?.page === "unsure"
  )
    return false;
  return own !== "absent" || place.gap !== undefined || translation.own === undefined;
}
