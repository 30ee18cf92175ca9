import type { Span } from "../../module/syntax/expr.js";
import { isFunction, type Node, staticName } from "../../module/syntax/nodes.js";
import { keyNameOf, stringValueOf, type Tree } from "../../module/syntax/tree.js";
import { isRealLocale, languageNames, languageOf } from "../../names/locales.js";
import { seenLocales } from "../../project/family-locales.js";
import type { ReadFile, ValFile } from "../../project/val-file.js";
import { visibleText } from "../../text/prose.js";
import { appCodeOf, isAppFile, isTestOrStory, mayImportValFile } from "./module-imports.js";
import { isInLocaleRoutes } from "./reach.js";

// Finds text that is hardcoded in a component, where no editor can translate it.

export interface HardcodedText {
  at: Span;
  text: string;
}

const TEXT_ATTRIBUTES = new Set(["alt", "title", "placeholder", "aria-label"]);
const TEXT_KEYS = new Set(["title", "description", "default", "absolute", "template", "alt"]);
const CODE_ELEMENTS = new Set(["code", "pre", "kbd", "samp", "style", "script", "Script"]);

/** A quick look that rules out most files. */
export function mayServeAllLocales(path: string, text: string): boolean {
  return (
    /<\/|\/>/.test(text) ||
    /[/\\]\[(?:locale|lang|lng|language)\][/\\]/.test(path) ||
    /\.locales\b/.test(text) ||
    mayImportValFile(text)
  );
}

/** Whether the `[locale]` routes use the file, or it picks content by locale. */
export function servesAllLocales(file: ReadFile): boolean {
  const { project, facts } = file;
  if (isTestOrStory(file)) return false;
  const isMap = (other: ValFile | undefined): boolean =>
    other?.isRead() === true &&
    isAppFile(other.path) &&
    mayImportValFile(other.facts.text) &&
    new Set(appCodeOf(other).imports.map(({ locale }) => locale)).size >
      (/\.locales\.\w+$/.test(other.name) ? 0 : 1);
  return (
    isMap(file) ||
    facts.imports.some(
      ({ specifier: { value }, isValue }) =>
        isValue && /locale/i.test(value) && isMap(project.imported(value, facts)),
    ) ||
    isInLocaleRoutes(file)
  );
}

export function hardcodedTextIn(file: ReadFile): HardcodedText[] {
  const { project, facts } = file;
  const tree = project.treeOf(facts);
  return tree.nodes
    .flatMap((node): HardcodedText[] => {
      const written =
        node.type === "JSXText"
          ? facts.text.slice(...node.range)
          : node.type === "TemplateLiteral"
            ? node.quasis.map(({ value }) => value.raw).join(" ")
            : stringValueOf(node);
      const text = written && visibleText(written.replace(/&#?\w+;|%s/g, " "));
      if (!text || !hasWords(text) || !isShown(node, tree) || isExcused(node, tree)) return [];
      if (isSameEverywhere(text, file)) return [];
      const [start, end] = node.range;
      const padding =
        node.type === "JSXText"
          ? [written.length - written.trimStart().length, written.length - written.trimEnd().length]
          : [];
      return [{ at: { start: start + (padding[0] ?? 0), end: end - (padding[1] ?? 0) }, text }];
    })
    .sort((a, b) => a.at.start - b.at.start);
}

/** A unit's symbol, or the label of one of the site's languages in a switcher. */
function isSameEverywhere(text: string, file: ReadFile): boolean {
  const word = text.replace(/^[^\p{L}]+|[^\p{L}\p{M}]+$/gu, "");
  if (/^(?:px|r?em|[mk]g|[mck]m|[mcd]l|ms|[kKMGT]B|k?Hz|kWh?)$/.test(word)) return true;
  const locales =
    word.length > 20 ? [] : ((file.project.declaredLocales ?? seenLocales(file))?.names ?? []);
  return locales.some(
    (locale) =>
      word === languageOf(locale).toUpperCase() ||
      word.toLowerCase() === languageNames(locale).at(-1),
  );
}

function hasWords(text: string): boolean {
  return (
    /\p{L}{2}|\p{Ideographic}/u.test(text) && !/^(?:\S+@\S+|(?:\w+:\/\/|www\.|[/#])\S*)$/.test(text)
  );
}

function isShown(node: Node, tree: Tree): boolean {
  if (node.type === "JSXText") return true;
  const parent = tree.parentOf(node);
  switch (parent?.type) {
    case "JSXAttribute":
      return parent.name.type === "JSXIdentifier" && TEXT_ATTRIBUTES.has(parent.name.name);
    case "JSXExpressionContainer":
      return tree.parentOf(parent)?.type === "JSXAttribute" ? isShown(parent, tree) : true;
    case "ConditionalExpression":
      return parent.test !== node && isShown(parent, tree);
    case "LogicalExpression":
      return parent.right === node && isShown(parent, tree);
    case "Property":
      return (
        parent.value === node && TEXT_KEYS.has(keyNameOf(parent)) && isInMetadata(parent, tree)
      );
    default:
      return false;
  }
}

function isInMetadata(node: Node, tree: Tree): boolean {
  const ancestors = tree.ancestorsOf(node);
  const declarator = ancestors.find(({ type }) => type === "VariableDeclarator");
  return (
    declarator?.type === "VariableDeclarator" &&
    staticName(declarator.id) === "metadata" &&
    ancestors.at(-2)?.type === "ExportNamedDeclaration" &&
    !ancestors.some(isFunction)
  );
}

/** Skips code, and text that is marked as untranslatable, names its language or is picked by locale. */
function isExcused(node: Node, tree: Tree): boolean {
  return tree.ancestorsOf(node).some((up) => {
    // What follows `if (locale === "fr") return …` is for the other locales.
    if (up.type === "BlockStatement")
      return up.body.some(
        (other) =>
          other.type === "IfStatement" &&
          other.range[1] <= node.range[0] &&
          testsLocale(other.test) &&
          (other.consequent.type === "BlockStatement"
            ? other.consequent.body.at(-1)
            : other.consequent
          )?.type === "ReturnStatement",
      );
    const test =
      up.type === "ConditionalExpression" || up.type === "IfStatement"
        ? up.test
        : up.type === "LogicalExpression"
          ? up.left
          : undefined;
    if (test) return testsLocale(test);
    if (up.type !== "JSXElement") return false;
    const { name, attributes } = up.openingElement;
    const tag = name.type === "JSXIdentifier" ? name.name : "";
    const valueOf = (wanted: string): string | undefined => {
      const attribute = attributes.find(
        (other) => other.type === "JSXAttribute" && other.name.name === wanted,
      );
      return attribute?.type === "JSXAttribute" ? stringValueOf(attribute.value) : undefined;
    };
    // `<Trans>` holds the key of a message.
    return (
      CODE_ELEMENTS.has(tag) ||
      tag === "Trans" ||
      /material-(?:icons|symbols)/.test(valueOf("className") ?? "") ||
      valueOf("translate") === "no" ||
      (tag !== "html" && (valueOf("lang") ?? valueOf("hrefLang")) !== undefined)
    );
  });
}

function testsLocale(test: Node): boolean {
  if (test.type !== "BinaryExpression") return false;
  return (
    [test.left, test.right].some((side) => isRealLocale(stringValueOf(side) ?? "")) &&
    [test.left, test.right].some((side) =>
      /locale|lang|lng/i.test(
        staticName(side.type === "MemberExpression" ? side.property : side) ?? "",
      ),
    )
  );
}
