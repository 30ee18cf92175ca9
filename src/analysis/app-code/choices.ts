// Whether app code that chooses a module by locale gives each locale its own.
import { type Node, isFunction, staticName } from "../../module/syntax/nodes.js";
import { type Tree, isInside } from "../../module/syntax/tree.js";
import { once } from "../../names/derive.js";
import { namesLocale, valueForLocale } from "../../names/fallbacks.js";
import { localePartOf } from "../../names/identifiers.js";
import { groupBy } from "../../names/lists.js";
import { findLocale, localeKey, sameLocale, uniqueLocales } from "../../names/locales.js";
import { withFallbacks } from "../../project/family-locales.js";
import type { ReadFile, ValFile } from "../../project/val-file.js";
import { type Branch, branchesAround } from "./branches.js";
import { type ModuleImport, appCodeOf, isImportedByTemplate } from "./module-imports.js";

/** One use of a locale module. */
export interface ModuleUse {
  node: Node;
  from: ModuleImport;
  /** The module's locale, or the one that its name promises where that is the mistake. */
  locale: string;
  /** The innermost branch that names a locale of the family, and those locales. */
  branch: (Branch & { locales: string[] }) | undefined;
}

export interface WrongModule {
  from: ModuleImport;
  /** The variable, if it is the mistake and not the specifier. */
  use: Node | undefined;
  /** What names the other locale. */
  word: string;
  locale: string;
  /** No other mention of the module speaks against `locale`. */
  isCertain: boolean;
}

export interface MapGap {
  choice: Node;
  /** The modules that it lacks. */
  missing: ValFile[];
  uses: ModuleUse[];
}

export const moduleUsesIn = once((file: ReadFile): ModuleUse[] => {
  const { tree, imports } = appCodeOf(file);
  return imports.flatMap((from) => {
    const branches = from.uses.map((node) => ({ node, branch: localeBranch(node, from, tree) }));
    const isConfirmed = branches.some(
      ({ branch }) => branch && serves(from, from.locale, branch.locales),
    );
    const locale = (isConfirmed ? undefined : promisedLocale(from)) ?? from.locale;
    return branches.map((use) => ({ ...use, from, locale }));
  });
});

export function wrongModules(file: ReadFile): WrongModule[] {
  const uses = moduleUsesIn(file);
  const wrong: WrongModule[] = [];
  for (const from of appCodeOf(file).imports) {
    const locale = promisedLocale(from);
    if (locale === undefined) continue;
    const isCertain = uses.every(
      (use) => use.from !== from || !use.branch || findLocale(use.branch.locales, locale),
    );
    wrong.push({ from, use: undefined, word: from.name ?? "", locale, isCertain });
  }

  for (const { node, from, branch } of uses) {
    if (!branch) continue;
    // `{ ...en, ...fr }` under `fr` is a fallback that the code applies itself.
    const isServed = uses.some(
      (other) =>
        other.from.module.family === from.module.family &&
        isInside(other.node, branch.node) &&
        serves(from, other.locale, branch.locales),
    );
    const [locale = ""] = branch.locales;
    if (isServed) continue;
    const word = branch.words.find((candidate) => localesNamed(candidate, from).length > 0) ?? "";
    const use = from.statement ? node : undefined;
    wrong.push({ from, use, word, locale, isCertain: branch.locales.length === 1 });
  }
  return wrong;
}

/** The choices by locale that lack a module of a family. */
export function gapsIn(file: ReadFile): MapGap[] {
  const code = appCodeOf(file);
  const gaps = new Map<Node, MapGap>();
  for (const [family, uses] of groupBy(moduleUsesIn(file), ({ from }) => from.module.family)) {
    if (isImportedByTemplate(code, family)) continue;
    for (const [scope, inside] of groupBy(
      uses,
      ({ branch }) => branch && scopeOf(branch.choice, code.tree),
    )) {
      const first = inside.toSorted((a, b) => a.node.range[0] - b.node.range[0])[0];
      if (!scope || !first?.branch) continue;
      const { choice } = first.branch;
      // A use outside any branch is the `default`, the `else`, or what follows `??`.
      const around = functionAround(scope, code.tree);
      const serving = uses.filter(({ node, branch }) => {
        if (isInside(node, scope)) return true;
        return isTable(scope) && (!branch || (!isTable(branch.choice) && isInside(node, around)));
      });
      if (!isWhole(choice, serving)) continue;
      const served = serving.flatMap(({ locale, branch }) => branch?.locales ?? locale);
      const missing = family.localeModules.filter(
        ({ locale = "" }) =>
          !withFallbacks(file, locale).some((other) => findLocale(served, other)),
      );
      if (missing.length === 0) continue;
      const gap = gaps.get(choice) ?? { choice, missing: [], uses: [] };
      gaps.set(choice, {
        choice,
        missing: [...gap.missing, ...missing],
        uses: [...gap.uses, ...inside],
      });
    }
  }
  return [...gaps.values()];
}

/** The locales of the import's family that a word stands for: one, or those that share a language. */
function localesNamed(word: string, { module, locale }: ModuleImport): string[] {
  const locales = uniqueLocales([...module.family.locales, locale]);
  const { segments = {} } = module.project.settings;
  const exact = locales.filter(
    (other) => sameLocale(word, other) || (word !== "" && valueForLocale(segments, other) === word),
  );
  return exact.length > 0 ? exact : locales.filter((other) => namesLocale(word, other));
}

/** The other locale that the name of an import says. */
function promisedLocale(from: ModuleImport): string | undefined {
  const named = localesNamed(localePartOf(from.name ?? "", from.module.family.stem), from);
  return serves(from, from.locale, named) ? undefined : named[0];
}

function serves({ module }: ModuleImport, locale: string, wanted: string[]): boolean {
  return wanted.some((other) => findLocale(withFallbacks(module, other), locale));
}

function localeBranch(use: Node, from: ModuleImport, tree: Tree): ModuleUse["branch"] {
  for (const branch of branchesAround(use, tree)) {
    const locales = branch.words.flatMap((word) => {
      const named = localesNamed(word, from);
      // In a branch that names both `en` and `en_gb`, use the one that matches the imported module.
      return findLocale(named, from.locale) ?? named;
    });
    if (locales.length > 0) return { ...branch, locales };
  }
  return undefined;
}

function isTable({ type }: Node): boolean {
  return type === "ObjectExpression" || type === "ArrayExpression";
}

/** Conditions choose together with the rest of their function, as `if (…) return fr; return en`. */
function scopeOf(choice: Node, tree: Tree): Node {
  return isTable(choice) ? choice : functionAround(choice, tree);
}

function functionAround(node: Node, tree: Tree): Node {
  return tree.ancestorsOf(node).find(isFunction) ?? tree.program;
}

/** Whether every branch of the choice is known. A spread or a computed key could hide more. */
function isWhole(choice: Node, serving: ModuleUse[]): boolean {
  if (choice.type === "ObjectExpression") {
    return choice.properties.every(
      (entry) => entry.type === "Property" && staticName(entry.key, entry.computed) !== undefined,
    );
  }
  if (choice.type === "ArrayExpression")
    return choice.elements.every((item) => item?.type !== "SpreadElement");
  if (choice.type === "SwitchStatement") {
    const otherwise = choice.cases.find(({ test }) => !test);
    const [first] = otherwise?.consequent ?? [];
    const result = first?.type === "ReturnStatement" ? first.argument : undefined;
    const passesOn = result?.type === "CallExpression" && result.arguments.length > 0;
    return !passesOn || serving.some(({ node }) => isInside(node, result));
  }
  // A lone `if` adds something for one locale, and chooses nothing.
  return new Set(serving.map(({ locale }) => localeKey(locale))).size > 1;
}
