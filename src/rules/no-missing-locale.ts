import { sameLocale } from "../names/locales.js";
import {
  declaredSourceLocale,
  fileNameFor,
  meantByBareLanguage,
  moduleFor,
  requiredLocales,
  sourceModule,
  suffixFor,
  withFallbacks,
} from "../project/family-locales.js";
import type { ValFile } from "../project/val-file.js";
import { createRule } from "./support/create-rule.js";
import { onModule } from "./support/lint.js";

export default createRule({
  name: "no-missing-locale",
  meta: {
    type: "problem",
    docs: {
      description: "require a family to have a module for every locale",
      recommended: "error",
    },
    schema: [],
    messages: {
      missing:
        "This family lacks {{files}}, going by {{origin}}. Run {{commands}} to create what is missing, or give the locale a fallback.",
      missingBesideBase:
        "This family lacks {{files}}, going by {{origin}}. If this file holds one of those locales, name it in the `sourceLocale` setting. Otherwise run {{commands}}.",
    },
  },
  create: (context) =>
    onModule(context, (module, { mark }) => {
      const { family } = module;
      const [first] = family.members;
      if (!first || module !== (sourceModule(module) ?? family.file(first))) return;
      const required = requiredLocales(module);
      const missing = required?.names.filter((locale) => isMissing(module, locale, required.names));
      if (!required || !missing?.length) return;

      const isNamelessBase = module === family.base && declaredSourceLocale(module) === undefined;
      context.report({
        loc: mark(module.definition.anchor),
        messageId: isNamelessBase ? "missingBesideBase" : "missing",
        data: {
          files: missing.map((locale) => fileNameFor(module, locale)).join(", "),
          origin: required.origin,
          commands: missing
            .map((locale) => `\`npx val-locales add ${suffixFor(module, locale)}\``)
            .join(", "),
        },
      });
    }),
});

function isMissing(module: ValFile, locale: string, required: readonly string[]): boolean {
  const chain = withFallbacks(module, locale);
  if (chain.some((candidate) => moduleFor(module, candidate))) return false;
  // `posts.fr.val.ts` is to be renamed, not copied over.
  if (
    module.family.locales.some((suffix) => sameLocale(meantByBareLanguage(module, suffix), locale))
  )
    return false;
  // A base file that cannot be read may hold the source locale.
  const source = declaredSourceLocale(module);
  if (module.family.base?.problem && chain.some((other) => sameLocale(other, source))) return false;
  // Where the end of the chain is missing too, that one file mends both.
  const last = chain.at(-1) ?? locale;
  const endsInRequired =
    withFallbacks(module, last).length === 1 && required.some((other) => sameLocale(other, last));
  return last === locale || !endsInRequired;
}
