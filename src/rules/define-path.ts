import { posix } from "node:path";
import { type Edit, editString, quote, quoteMarkOf, smallestEdit } from "../module/edit/strings.js";
import type { Expr } from "../module/syntax/expr.js";
import { isLocaleSuffix, parseValSpecifier } from "../names/file-names.js";
import { findLocale, sameLocale } from "../names/locales.js";
import { sameText } from "../names/paths.js";
import type { Module } from "../project/val-file.js";
import { createRule } from "./support/create-rule.js";
import { fixWith } from "./support/fixes.js";
import { onModule } from "./support/lint.js";

export default createRule({
  name: "define-path",
  meta: {
    type: "problem",
    docs: {
      topic: "modules",
      description: "require the path in `c.define` to be the file's path from the project root",
      recommended: "error",
    },
    fixable: "code",
    schema: [],
    messages: {
      notPlain:
        'The path must be a plain string, or Val\'s editor cannot read it. Write "{{expected}}".',
      template:
        'The path is a template literal, which Val\'s own lint rule does not allow. Write "{{expected}}".',
      wrongPath:
        'The path is "{{found}}", but Val finds a module by its file\'s path. Change it to "{{expected}}".',
      otherLocale:
        'The path names the locale {{foundLocale}}, but this file is {{locale}}. Change it to "{{expected}}".',
    },
  },
  create: (context) =>
    onModule(context, (module, { mark, modulePaths }) => {
      const { facts, locale, definition } = module;
      const { path } = definition;
      const [expected] = modulePaths;
      if (!path || expected === undefined) return;

      const isPlain = path.kind === "string" && !path.isJoined;
      if (!isPlain || facts.text[path.start] === "`") {
        const fix = fixWith(replaceWithString(module, path, expected));
        context.report({
          loc: mark(path),
          messageId: isPlain ? "template" : "notPlain",
          data: { expected },
          fix,
        });
        return;
      }
      if (modulePaths.some((right) => sameText(right, path.value))) return;
      const foundLocale = otherLocaleIn(path.value, module);
      context.report({
        loc: mark(path),
        messageId: foundLocale === undefined ? "wrongPath" : "otherLocale",
        data: { found: path.value, expected, foundLocale, locale },
        fix: fixWith(editString(facts, path, expected)),
      });
    }),
});

function otherLocaleIn(path: string, { locale, family, project }: Module): string | undefined {
  const groups = [...path.matchAll(/\/\(([^()]+)\)/g)].map(([, group = ""]) => group);
  const suffix =
    parseValSpecifier(posix.basename(path))?.suffix ??
    groups.find((group) => findLocale(family.locales, group));
  if (locale === undefined || suffix === undefined || sameLocale(suffix, locale)) return undefined;
  return isLocaleSuffix(suffix, family.locales, project.declaredNames) ? suffix : undefined;
}

function replaceWithString(
  { facts, project }: Module,
  path: Expr,
  value: string,
): Edit | undefined {
  // A schema or content in this place means swapped arguments, and must not be overwritten.
  const { kind } = project.evaluator.valueOf(path, facts);
  if (kind !== "primitive" && kind !== "unknown") return undefined;
  const hasComment =
    (path.kind !== "string" || path.isJoined) &&
    /\/[/*]/.test(facts.text.slice(path.start, path.end));
  return hasComment ? undefined : smallestEdit(facts, path, quote(value, quoteMarkOf(facts)));
}
