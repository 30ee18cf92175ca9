// Fixes a map from locales to modules, in the style of its other entries.
import { insertLineAfter } from "../../module/edit/layout.js";
import { insertItems, type Item, itemAt } from "../../module/edit/lists.js";
import { type Edit, editKey, editString, textWithEdits } from "../../module/edit/strings.js";
import { type Node, spanOf, staticName } from "../../module/syntax/nodes.js";
import { isInside, keyNameOf, type Tree } from "../../module/syntax/tree.js";
import { valueForLocale } from "../../names/fallbacks.js";
import { parseValSpecifier } from "../../names/file-names.js";
import { freeName, identifierFor, renameLocale } from "../../names/identifiers.js";
import {
  languageOf,
  sameLocale,
  spellLike,
  uniqueLocales,
  writeLike,
} from "../../names/locales.js";
import { moduleFor } from "../../project/family-locales.js";
import type { ReadFile, ValFile } from "../../project/val-file.js";
import { specifierFor } from "../references/redirect.js";
import { type MapGap, type ModuleUse, moduleUsesIn, type WrongModule } from "./choices.js";
import { appCodeOf, type ModuleImport } from "./module-imports.js";

/** The edits that put `module` where the wrong one stands; undefined if there is no sure way. */
export function useOtherModule(
  file: ReadFile,
  { from, use }: WrongModule,
  module: ValFile,
): Edit[] | undefined {
  const { facts } = file;
  if (!use)
    return [editString(facts, from.specifier, specifierFor(file, module, from.specifier.value))];
  const importer = new Importer(file);
  const name = importer.nameFor(module, from);
  if (name === undefined) return undefined;
  const { tree } = appCodeOf(file);
  const parent = tree.parentOf(use);
  if (tree.localDeclaration(use, name)) return undefined;
  const isShorthand = parent?.type === "Property" && parent.shorthand;
  return [
    ...importer.edits,
    { ...spanOf(use), text: isShorthand ? `${from.name ?? ""}: ${name}` : name },
  ];
}

/** The edits that give an object an entry for each locale that it lacks. */
export function fillGap(file: ReadFile, { choice, missing, uses }: MapGap): Edit[] | undefined {
  if (choice.type !== "ObjectExpression") return undefined;
  const { text } = file.facts;
  const example = choice.properties.findLast((entry) =>
    uses.some(({ branch }) => branch?.node === entry),
  );
  if (example?.type !== "Property") return undefined;
  const inExample = moduleUsesIn(file).filter(({ node }) => isInside(node, example));
  if (!holdsOnlyModules(example.value, inExample, appCodeOf(file).tree)) return undefined;

  const importer = new Importer(file);
  const keys = choice.properties.map(keyNameOf);
  const items: Item[] = [];
  for (const locale of uniqueLocales(missing.flatMap((module) => module.locale ?? []))) {
    const key = keyFor(file, locale, staticName(example.key) ?? "", inExample, keys);
    const edits = inExample.map((use) => importer.replace(use, locale));
    if (keys.includes(key) || !edits.every((edit) => edit !== undefined)) return undefined;
    keys.push(key);
    const [only] = edits;
    const keyEdit = editKey(file.facts, spanOf(example.key), key);
    const written = (changes: Edit[]): string => textWithEdits(text, spanOf(example), changes);
    const shorthand = only?.text === key ? key : `${written([keyEdit])}: ${only?.text ?? ""}`;
    const code = example.shorthand ? shorthand : written([keyEdit, ...edits]);
    items.push({ ...itemAt(text, spanOf(example)), code });
  }
  const inserted = insertItems(text, spanOf(choice), spanOf(example), items);
  return inserted && [...importer.edits, ...inserted];
}

/** A label such as "Français", or another library's locale, cannot be made up. */
function holdsOnlyModules(value: Node, uses: ModuleUse[], tree: Tree): boolean {
  const [first] = uses;
  return tree.nodes
    .filter((node) => isInside(node, value) && !uses.some((use) => isInside(node, use.node)))
    .every((node) => {
      if (node.type !== "Identifier") return !/Literal$|^JSX|^ImportExpression$/.test(node.type);
      const parent = tree.parentOf(node);
      if (parent?.type === "Property" && parent.shorthand) return false;
      const isCalled = parent?.type === "CallExpression" && parent.callee === node;
      const isTopLevel = tree.referencesTo(node.name).some((reference) => reference.node === node);
      return isCalled
        ? !renameLocale(node.name, languageOf(first?.locale ?? ""), "xx")
        : !isTopLevel;
    });
}

function keyFor(
  { project }: ReadFile,
  locale: string,
  example: string,
  [use]: ModuleUse[],
  taken: string[],
): string {
  if (sameLocale(example, use?.locale)) return spellLike(locale, [example]);
  const configured = valueForLocale(project.settings.segments ?? {}, locale);
  const key =
    configured === undefined || configured === "" ? writeLike(locale, example) : configured;
  return taken.includes(key) ? locale : key;
}

/** Finds or adds the imports that new entries need. */
class Importer {
  readonly edits: Edit[] = [];
  readonly #added = new Map<ValFile, string>();

  constructor(private readonly file: ReadFile) {}

  /** The edit that makes a use one of the module for `locale`. */
  replace({ node, from }: ModuleUse, locale: string): Edit | undefined {
    const module = moduleFor(from.module, locale);
    if (!module) return undefined;
    if (!from.statement) return this.#specifierEdit(from, module);
    const name = this.nameFor(module, from);
    return name === undefined ? undefined : { ...spanOf(node), text: name };
  }

  nameFor(module: ValFile, like: ModuleImport): string | undefined {
    const { text } = this.file.facts;
    const { tree, imports } = appCodeOf(this.file);
    const { statement } = like;
    if (statement?.type !== "ImportDeclaration") return undefined;
    const [clause, ...others] = statement.specifiers;
    const known = this.#added.get(module) ?? this.#importedAs(module, clause?.type);
    if (known !== undefined) return known;
    if (!clause || others.length > 0) return undefined;

    const [old, next] = [clause.local.name, module.locale ?? ""];
    const isTaken = (name: string): boolean =>
      tree.mentions(name) || [...this.#added.values()].includes(name);
    const names = [
      renameLocale(old, like.locale, next),
      renameLocale(old, languageOf(like.locale), languageOf(next)),
      renameLocale(old, languageOf(like.locale), next),
    ].flatMap((name) => (name === undefined ? [] : identifierFor(name)));
    const name =
      names.find((candidate) => !isTaken(candidate)) ??
      freeName(identifierFor(`${module.family.stem}-${next}`), isTaken);
    this.#added.set(module, name);

    const line = textWithEdits(text, spanOf(statement), [
      { ...spanOf(clause.local), text: name },
      this.#specifierEdit(like, module),
    ]);
    const last = imports.findLast(
      (other) =>
        other.statement?.type === "ImportDeclaration" && other.module.family === module.family,
    );
    this.edits.push(insertLineAfter(text, spanOf(last?.statement ?? statement), line));
    return name;
  }

  #importedAs(module: ValFile, form: string | undefined): string | undefined {
    const { project, facts } = this.file;
    const wanted = form === "ImportNamespaceSpecifier" ? "*" : "default";
    return facts.imports
      .filter(
        ({ specifier }) =>
          parseValSpecifier(specifier.value) && module.is(project.imported(specifier.value, facts)),
      )
      .flatMap(({ names }) => names)
      .find(({ imported, isType, local }) => imported === wanted && !isType && local)?.local;
  }

  #specifierEdit({ specifier }: ModuleImport, module: ValFile): Edit {
    return editString(this.file.facts, specifier, specifierFor(this.file, module, specifier.value));
  }
}
