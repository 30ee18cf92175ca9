// A family's texts as XLIFF units. docs/formats.md has the form of their ids.
import { pageIdOf } from "../../analysis/pages/locale-segments.js";
import { blocksOf } from "../../module/content/rich-text.js";
import { digest, familyName, recordLocale } from "../../project/records.js";
import type { JudgedText } from "../texts.js";
import { type Inline, joinTexts, readInline } from "./inline.js";

const ID_VERSION = 1;
const ID = /^v(\d+)\.([^.]+)\.([\da-f]{16})\.([\da-f]{8})$/;

export interface UnitId {
  locale: string;
  /** The family and the place in its source. */
  place: string;
  source: string;
}

/** A string, or one block of a rich text. */
export interface Unit {
  id: UnitId;
  text: JudgedText;
  /** Its place among the blocks of a rich text. */
  block: number | undefined;
  source: Inline[];
  /** What the translation has here, if its blocks match the source's. */
  own: Inline[] | undefined;
}

export function formatId({ locale, place, source }: UnitId): string {
  return `v${String(ID_VERSION)}.${locale}.${place}.${source}`;
}

export function parseId(id: string): UnitId | "newer" | undefined {
  if (Number(/^v(\d+)\.[^.]+\.[\da-f]{8}/.exec(id)?.[1]) > ID_VERSION) return "newer";
  const [, , locale, place = "", source = ""] = ID.exec(id) ?? [];
  return locale === undefined ? undefined : { locale, place, source };
}

export function unitsOf(text: JudgedText): Unit[] {
  const { pair, translation } = text;
  const { source, own, place } = pair;
  const path = place.names(
    ({ name, page }) => (page ? pageIdOf(translation.source, name) : name),
    String,
  );
  const unit = (parts: Inline[], ownParts: Inline[] | undefined, block?: number): Unit => {
    const id = {
      locale: recordLocale(translation.locale),
      place: digest(
        JSON.stringify([familyName(translation.source.file), ...path, block ?? null]),
        16,
      ),
      source: digest(JSON.stringify(parts), 8),
    };
    return { id, text, block, source: parts, own: ownParts };
  };

  if (source.kind === "string") {
    return [
      unit(
        [source.value],
        typeof own !== "string" && own.kind === "string" ? joinTexts([own.value]) : undefined,
      ),
    ];
  }
  const blocks = blocksOf(source);
  const ownBlocks = typeof own === "string" ? [] : blocksOf(own);
  return blocks.flatMap(({ children, text: words }, index) => {
    const partner = ownBlocks.length === blocks.length ? ownBlocks[index] : undefined;
    return /[\p{L}\p{N}]/u.test(words)
      ? unit(readInline(children).parts, partner && readInline(partner.children).parts, index)
      : [];
  });
}

/** The texts that a translator can be given, and that can be written back. */
export function isExchangeable({
  pair: { own, place },
  verdict,
  translation,
}: JudgedText): boolean {
  if (verdict.state === "unchecked" || place.page?.key?.page === "unsure") return false;
  return own !== "absent" || place.gap !== undefined || translation.own === undefined;
}
