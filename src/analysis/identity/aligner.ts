import type { Alignment } from "../../module/content/alignment.js";
import { type AlignRequest, isUrlKey } from "../../module/content/pair-keys.js";
import type { KeyPair } from "../../module/content/key-pair.js";
import { isAddedForm, type ObjectPair } from "../../module/content/pairs.js";
import type { Place } from "../../module/content/place.js";
import { schemaAt } from "../../module/schema/navigate.js";
import type { NamedProperty } from "../../module/syntax/expr.js";
import { namesLocale } from "../../names/fallbacks.js";
import type { Edition } from "../../project/edition.js";
import { entryPath, readEntry } from "../../project/entries.js";
import { NONE, type TextRecord } from "../../project/record-format.js";
import { pageIdOf } from "../pages/locale-segments.js";
import { align } from "./align.js";
import { fieldPathOf, indexesOf, placeHash } from "./hashes.js";
import { type Hints, type Memory, memoryOf, spotOf } from "./memory.js";
import { type Profile, profileOf, type ProfileOptions } from "./profile.js";

// Connects `align` to the walk that pairs a translation's content with its source's.

/** What both sides of a translation are read with. */
export interface Identity {
  memory: Memory;
  hints: Hints | undefined;
  source: ProfileOptions;
  own: ProfileOptions;
  /** The hash of the source's page that a place lies in. */
  pageOf: (place: Place) => string;
}

export function identityOf(
  source: Edition,
  own: Edition | undefined,
  locale: string,
  records: readonly TextRecord[],
  hints: Hints | undefined,
): Identity {
  const { segments } = source.file.project.settings;
  const sharedUrl = (url: string): string => {
    const first = /^\/([^/?#]+)/.exec(url)?.[1];
    if (
      first === undefined ||
      ![source.locale, locale].some((name) => namesLocale(first, name, segments))
    )
      return url;
    return url.slice(first.length + 1).replace(/^(?!\/)/, "/");
  };
  const optionsFor = ({ file }: Edition): ProfileOptions => ({
    sharedUrl,
    readEntry(specifier) {
      const entry = readEntry(file, entryPath(file, specifier));
      return "cause" in entry ? undefined : entry;
    },
  });
  const pages = new Map<Place, string>();
  const pageOf = ({ page }: Place): string => {
    if (!page?.key) return NONE;
    const hash = pages.get(page) ?? placeHash(pageIdOf(source, page.key.source.key.value));
    pages.set(page, hash);
    return hash;
  };
  return {
    memory: memoryOf(records),
    hints,
    source: optionsFor(source),
    own: optionsFor(own ?? source),
    pageOf,
  };
}

export function alignRequest(
  { sources, owns, schema, place, pageIds }: AlignRequest,
  identity: Identity,
): Alignment {
  const { memory, hints } = identity;
  if (sources.length === 0 || owns.length === 0)
    return { matches: sources.map(() => undefined), hasUndecided: false };
  if (sources === owns)
    return { matches: sources.map((_, own) => ({ own, isGuess: false })), hasUndecided: false };
  const path = [...fieldPathOf(place), pageIds ? "/" : "*"];
  return align(
    sources.map((node) => profileOf(node, schema, path, identity.source)),
    owns.map((node) => profileOf(node, schema, path, identity.own)),
    {
      of: pageIds ? "pages" : "items",
      memory,
      hints,
      page: memory.records.length > 0 ? identity.pageOf(place) : NONE,
      pages: pageIds?.map(placeHash),
      spotAt: (index) => spotOf([...indexesOf(place), index].join("."), undefined),
    },
  );
}

/** The keys that the source has renamed: each lacking key, with the translation's key that was made from it. */
export function renamedKeys(
  { lacking, surplus, schema, place }: ObjectPair,
  identity: Identity,
): Map<KeyPair, NamedProperty> {
  const wanted = lacking.filter((pair) => !pair.page && !isAddedForm(pair));
  const olds = surplus.filter(({ key }) => !isUrlKey(key.value, schema));
  if (wanted.length === 0 || olds.length === 0) return new Map();
  const profile = ({ key, value }: NamedProperty, options: ProfileOptions): Profile => ({
    ...profileOf(
      value,
      schemaAt(schema, key.value),
      [...fieldPathOf(place), key.value.normalize()],
      options,
    ),
    kind: value.kind,
  });
  const { matches } = align(
    wanted.map(({ source }) => profile(source, identity.source)),
    olds.map((property) => profile(property, identity.own)),
    {
      of: "keys",
      memory: identity.memory,
      hints: undefined,
      page: identity.pageOf(place),
      spotAt: () => "",
    },
  );
  return new Map(
    wanted.flatMap((pair, index) => {
      const old = olds[matches[index]?.own ?? -1];
      return old ? [[pair, old]] : [];
    }),
  );
}
