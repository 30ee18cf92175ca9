// The texts of a translation as messages, each read once.
import { textOf } from "../../module/content/keys.js";
import type { TextPair } from "../../module/content/pairs.js";
import { plainTextOf, type Text } from "../../module/content/rich-text.js";
import { once } from "../../names/derive.js";
import { usesIcuLibrary } from "../../project/root.js";
import { hasTypedArgument } from "../../text/icu.js";
import { mayHaveMarkdown } from "../../text/markdown.js";
import {
  hasSameSimpleSyntax,
  mayHaveSyntax,
  readMessage,
  readTranslation,
} from "../../text/message.js";
import type { Dialect, Message } from "../../text/types.js";
import { isRecordedPair } from "./history.js";
import type { Translation } from "./translation.js";

/** A source's messages outlive a lint, so that its translations share them. */
const messagesByNode = new WeakMap<Text, { dialect: Dialect; message: Message | undefined }>();

const dialectOf = once(({ source, texts }: Translation): Dialect => {
  const { facts, project } = source.file;
  const mayHaveIcu = !!facts && (facts.dynamicImports.length > 0 || hasTypedArgument(facts.text));
  const hasIcu =
    mayHaveIcu &&
    texts.some((pair) => isMessage(pair) && hasTypedArgument(plainTextOf(pair.source) ?? ""));
  return { format: project.settings.messageFormat, hasIcu, usesIcu: usesIcuLibrary(project) };
});

/** Code samples have braces and tags of their own. */
export function isMessage({ schema }: TextPair): boolean {
  return schema.kind !== "string" || schema.isCode !== true;
}

function hasSyntax(node: Text): boolean {
  return node.kind === "string" ? mayHaveSyntax(node.value) : !node.isPlain;
}

/** A source text, or one that has no source. Undefined if a part of it is computed. */
export function messageOf(node: Text, translation: Translation): Message | undefined {
  const dialect = dialectOf(translation);
  const known = messagesByNode.get(node);
  const { format, hasIcu, usesIcu } = known?.dialect ?? {};
  if (
    known &&
    format === dialect.format &&
    hasIcu === dialect.hasIcu &&
    usesIcu === dialect.usesIcu
  )
    return known.message;
  const text = plainTextOf(node);
  const message = text === undefined ? undefined : readMessage(text, dialect);
  messagesByNode.set(node, { dialect, message });
  return message;
}

/** A part of a source text, such as a block. */
export function readPart(text: string, translation: Translation): Message {
  return readMessage(text, dialectOf(translation));
}

/** Any text, as a translation of `source`. */
export function readAs(text: string, source: Message, translation: Translation): Message {
  return readTranslation(text, source, dialectOf(translation));
}

const translatedMessages = once<Translation, Map<Text, Message | undefined>>(() => new Map());

/** A text of the translation, in the syntax of its source. */
export function translatedMessageOf(
  node: Text,
  source: Message,
  translation: Translation,
): Message | undefined {
  const known = translatedMessages(translation);
  if (!known.has(node)) {
    const text = plainTextOf(node);
    known.set(node, text === undefined ? undefined : readAs(text, source, translation));
  }
  return known.get(node);
}

/** A text of the translation that has syntax, or whose source has, other than the same simple placeholders. */
export interface MessagePair {
  pair: TextPair;
  node: Text;
  own: Message;
  /** Undefined for the source itself, and for a text without a sure partner. */
  source: Message | undefined;
}

export const messagePairsOf = once((translation: Translation): MessagePair[] => {
  const found: MessagePair[] = [];
  const add = (pair: TextPair, node: Text, partner: Text | undefined): void => {
    const hasMarkdown = partner?.kind === "string" && mayHaveMarkdown(partner.value);
    if (!isMessage(pair) || !(hasMarkdown || hasSyntax(node) || (partner && hasSyntax(partner))))
      return;
    if (
      !hasMarkdown &&
      node.kind === "string" &&
      !pair.place.key?.plural &&
      hasSameSimpleSyntax(node.value, textOf(partner))
    )
      return;
    const source = partner && messageOf(partner, translation);
    const own = source
      ? translatedMessageOf(node, source, translation)
      : messageOf(node, translation);
    if (own) found.push({ pair, node, own, source });
  };
  for (const pair of translation.texts) {
    const { own, source } = pair;
    if (typeof own === "string") continue;
    add(pair, own, own === source || isOnGuessedPage(pair, translation) ? undefined : source);
  }
  for (const pair of translation.surplus) add(pair, pair.source, undefined);
  return found;
});

/** A page with a slug of its own may be another page than the source's, unless the records pair them. */
export function isOnGuessedPage(pair: TextPair, translation: Translation): boolean {
  return pair.place.page?.key?.page === "guessed" && !isRecordedPair(pair, translation);
}
