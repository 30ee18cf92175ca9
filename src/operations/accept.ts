import { dirname } from "node:path";
import { doubtedTexts } from "../analysis/prose/doubts.js";
import { isUnreviewed } from "../analysis/translations/history.js";
import { readPart } from "../analysis/translations/messages.js";
import { textsOf } from "../analysis/translations/translation.js";
import type { ValueHistory } from "../analysis/values/history.js";
import type { Place } from "../module/content/place.js";
import { isBlank, plainTextOf } from "../module/content/rich-text.js";
import { beginsWithKey, isIgnored } from "../names/key-paths.js";
import { sameLocale } from "../names/locales.js";
import { editionsIn, editionsOf, translationsOf } from "../project/editions.js";
import { isSentence } from "../text/prose.js";
import { Changes, type FileChanges } from "../workspace/draft/changes.js";
import { CommandError } from "../workspace/errors.js";
import { changeSite } from "../workspace/open.js";
import type { WriteOptions } from "../workspace/options.js";
import { failIfUnreadable, pathOfModule } from "../workspace/problems.js";
import { type Treat, updateRecords } from "../workspace/records/update.js";
import { keyOfEdition, type Site } from "../workspace/site.js";
import type { JudgedPiece } from "../workspace/states.js";

export interface AcceptOptions extends WriteOptions {
  /** A translation's file, or the source's to accept a change of it for all locales. */
  file: string;
  /** Without any, all texts of the file. */
  keys?: readonly string[] | undefined;
  /** In a file that holds several locales, this one alone. */
  locale?: string | undefined;
  /** Where a key names both an item that the source has dropped, and one that it has. */
  only?: "dropped" | "kept" | undefined;
  /** Without keys, also take the sentences that equal their source. */
  force?: boolean | undefined;
}

export interface AcceptResult extends FileChanges {
  file: string;
  isSource: boolean;
  /** `doubts` says what the rules on prose had found in the text. */
  accepted: { locale: string; key: string; doubts: string[] }[];
  /** The texts that need more than to be accepted. */
  left: { locale: string; key: string }[];
  /** The sentences that equal their source, and the outdated values. Each is taken only by its own key. */
  needKey: { locale: string; key: string }[];
}

type Covers = (key: string, path: readonly string[]) => boolean;

export async function accept(options: AcceptOptions): Promise<AcceptResult> {
  const hint = "accept takes a translation's file, such as content/posts.fr_fr.val.ts.";
  const path = pathOfModule(options.file, hint, options.dir);
  return changeSite({ ...options, dir: dirname(path) }, (site) => acceptIn(site, path, options));
}

async function acceptIn(
  site: Site,
  path: string,
  { keys = [], locale, only, force = false }: AcceptOptions,
): Promise<AcceptResult> {
  const module = await site.file(path);
  const source = editionsOf(module)?.source;
  for (const needed of [module, source?.file, module.family.base]) failIfUnreadable(needed);
  const inFile = editionsIn(module).filter((own) => own.source?.file.isModule());
  const isSource = inFile.length === 0 && source?.file === module;
  const editions = (isSource ? translationsOf(source) : inFile).filter(
    (own) => locale === undefined || sameLocale(own.locale, locale),
  );
  if (isSource && keys.length === 0)
    throw new CommandError(
      `${module.label} is the source file. Name a key, to keep that text's translations in all locales.`,
    );
  if (editions.length === 0) {
    throw new CommandError(
      locale !== undefined
        ? `${module.label} has no translation into ${locale}. Nothing was changed.`
        : `${module.label} is no translation of another module, so it has nothing to accept.`,
    );
  }
  for (const { file: other } of editions) failIfUnreadable(other);

  const pathsOf = (place: Place): string[][] =>
    isSource ? [place.names(({ name }) => name, String)] : [place.path, place.writtenPath];
  const paths = editions
    .map(textsOf)
    .flatMap(({ texts, values, surplus }) => [...texts, ...values, ...surplus])
    .flatMap(({ place }) => pathsOf(place));
  // `cart` means that key where there is one, and not its neighbour "cart.empty" too.
  const exact = new Set(keys.filter((key) => paths.some((other) => beginsWithKey(other, key))));
  const covers: Covers = (key, candidate) =>
    exact.has(key) ? beginsWithKey(candidate, key) : isIgnored(candidate, [key]);
  const unknown = keys.find((key) => !paths.some((candidate) => covers(key, candidate)));
  if (unknown !== undefined) {
    // XLIFF names each block of a rich text.
    const whole = unknown.replace(/(?:\.\d+)+$/, "");
    if (paths.some((candidate) => candidate.join(".") === whole))
      throw new CommandError(
        `"${unknown}" is a part of a text, and accept takes whole texts. Use the key "${whole}". Nothing was changed.`,
      );
    throw new CommandError(
      `${module.label} has no text at "${unknown}". \`val-locales status --list\` shows the keys. Nothing was changed.`,
    );
  }

  const changes = new Changes(site);
  const accepted = new Map<string, AcceptResult["accepted"][number]>();
  const left = new Map<string, AcceptResult["left"][number]>();
  const needKey = new Map<string, AcceptResult["needKey"][number]>();
  const inLists = { dropped: new Array<Place>(), kept: new Array<Place>() };
  const treat: Treat = (judged) => {
    const { place } = judged.piece.pair;
    const isNamed = keys.some((key) => pathsOf(place).some((other) => covers(key, other)));
    if (keys.length > 0 && !isNamed) return "leave";
    const side = place.surplus ? "dropped" : "kept";
    if (only !== undefined && only !== side) return "leave";
    const text = { locale: judged.translation.locale, key: place.writtenPath.join(".") };
    const name = JSON.stringify(text);
    if (keys.length === 0 && !force && isCopiedSentence(judged)) {
      needKey.set(name, text);
      return "leave";
    }
    // A new page that may be a translation under another slug, until someone says that it is not.
    const isOwnPage = isNamed && place.surplus?.place.key?.page !== undefined && !judged.history;
    const isTaken = isSource ? judged.state === "reworded" : isAcceptable(judged) || isOwnPage;
    if (isTaken && place.list) inLists[side].push(place);
    if (isTaken) {
      const doubts = doubtedTexts(judged.translation).get(judged.piece.pair) ?? [];
      accepted.set(name, { ...text, doubts });
    } else if (judged.state !== "done") left.set(name, text);
    return !isTaken ? "leave" : isSource ? "accept unread" : "accept";
  };
  for (const key of editions.map(keyOfEdition)) {
    // Reload, to see the records just written for the previous locale.
    const own = await site.edition(key, changes.draft);
    const acceptsValue = ({ value: { place } }: ValueHistory): boolean => {
      const isCovered = (at: Place | undefined, given: string): boolean =>
        at !== undefined && pathsOf(at).some((other) => covers(given, other));
      const naming = keys.filter((given) => isCovered(place, given));
      if (only === "dropped" || (keys.length > 0 && naming.length === 0)) return false;
      const value = { locale: own.locale, key: place.writtenPath.join(".") };
      const isExact = naming.some((given) => !isCovered(place.parent, given));
      if (isExact) accepted.set(JSON.stringify(value), { ...value, doubts: [] });
      else needKey.set(JSON.stringify(value), value);
      return isExact;
    };
    if (own.source)
      await updateRecords(site, changes, own.source, key.locale, treat, { acceptsValue });
  }
  const unclear = keys.find((key) => namesTwoItems(key, inLists, covers));
  if (unclear !== undefined)
    throw new CommandError(
      `"${unclear}" names two items: one that the source has dropped, and the one that has its index in the source now. Add --only dropped or --only kept. Nothing was changed.`,
    );
  return {
    ...(await changes.commit()),
    file: module.label,
    isSource,
    accepted: [...accepted.values()],
    left: [...left].flatMap(([name, text]) => (accepted.has(name) ? [] : text)),
    needKey: [...needKey.values()],
  };
}

/** A dropped item goes by its index in the translation, and any other by its index in the source. */
function namesTwoItems(
  key: string,
  { dropped, kept }: Record<"dropped" | "kept", Place[]>,
  covers: Covers,
): boolean {
  const isNamed = ({ path, writtenPath }: Place): boolean =>
    covers(key, path) || covers(key, writtenPath);
  const picksItem = (place: Place): boolean => {
    const item = place.surplus?.place;
    return isNamed(place) && item?.parent !== undefined && !isNamed(item.parent);
  };
  return !key.includes("*") && dropped.some(picksItem) && kept.some(isNamed);
}

function isCopiedSentence({ state, piece: { own }, translation }: JudgedPiece): boolean {
  const text = state === "untranslated" && own ? plainTextOf(own) : undefined;
  return text !== undefined && isSentence(readPart(text, translation));
}

function isAcceptable({
  state,
  history,
  translation,
  piece: { pair, own, source, isGuess },
}: JudgedPiece): boolean {
  if (state === "missing" || state === "unchecked") return false;
  if (state === "untranslated") return own !== undefined && !isBlank(own);
  return (
    state !== "done" ||
    isUnreviewed(history) ||
    doubtedTexts(translation).has(pair) ||
    (isGuess && own !== undefined && source !== undefined)
  );
}
