import { canonicalTag, findLocale, likelyLocale } from "../names/locales.js";
import {
  declaredLocales,
  isMisnamed,
  meantByBareLanguage,
  titleFor,
} from "../project/family-locales.js";
import { createRule } from "./support/create-rule.js";
import { onLocaleModule } from "./support/lint.js";

export default createRule({
  name: "locale-suffix",
  meta: {
    type: "problem",
    docs: {
      topic: "families",
      description: "require the locale in a file's path to be real, declared and unique",
      recommended: "error",
    },
    schema: [],
    messages: {
      likelyTypo:
        "{{locale}} is not a real locale; most likely {{likely}} is meant. Rename the file to {{name}}, or declare {{locale}} in the `locales` setting.",
      notReal:
        "{{locale}} is not a real locale. Name the file after a language and a region, as in en_us, or declare {{locale}} in the `locales` setting.",
      notDeclared:
        "{{locale}} is not among the locales from {{origin}} ({{declared}}). Declare {{tag}} there, or rename or remove this file.",
      bareLanguage:
        "{{locale}} is only a language, but the declared locale is {{meant}}. Rename the file to {{name}}, or declare {{locale}}.",
      spelling:
        "The path has {{locale}}, which the `locales` setting spells {{expected}}. Rename the file to {{name}}.",
      duplicate:
        "This content already has a file for {{locale}}: {{first}}. Keep one of the two files.",
    },
  },
  create: (context) =>
    onLocaleModule(context, (module, { mark }) => {
      const { locale, family, project, definition } = module;
      const declared = declaredLocales(module);
      const expected = findLocale(project.settings.locales, locale);
      const first = family.fileFor(locale);
      const meant = meantByBareLanguage(module, locale);

      if (meant !== undefined) {
        const data = { locale, meant, name: titleFor(module, meant) };
        context.report({ loc: mark(definition.anchor), messageId: "bareLanguage", data });
      } else if (isMisnamed(module, locale)) {
        const likely = likelyLocale(locale);
        context.report({
          loc: mark(definition.anchor),
          messageId: likely === undefined ? "notReal" : "likelyTypo",
          data: { locale, likely, name: likely && titleFor(module, likely) },
        });
      } else if (declared && declared !== "unknown" && !findLocale(declared.names, locale)) {
        const isValList = declared.origin === project.valSettings?.file.name;
        const tag = (isValList ? canonicalTag(locale) : undefined) ?? locale;
        const data = { locale, tag, origin: declared.origin, declared: declared.names.join(", ") };
        context.report({ loc: mark(definition.anchor), messageId: "notDeclared", data });
      } else if (first !== module) {
        const data = { locale, first: first?.title };
        context.report({ loc: mark(definition.anchor), messageId: "duplicate", data });
      } else if (expected !== undefined && expected !== locale) {
        const data = { locale, expected, name: titleFor(module, locale) };
        context.report({ loc: mark(definition.anchor), messageId: "spelling", data });
      }
    }),
});
