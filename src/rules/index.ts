import definePath from "./define-path.js";
import editableContent from "./editable-content.js";
import glossary from "./glossary.js";
import keyofKeyExists from "./keyof-key-exists.js";
import keyofSameLocale from "./keyof-same-locale.js";
import localeField from "./locale-field.js";
import localeMap from "./locale-map.js";
import localeSuffix from "./locale-suffix.js";
import localeTag from "./locale-tag.js";
import moduleShape from "./module-shape.js";
import noExtraKeys from "./no-extra-keys.js";
import noFixedLocale from "./no-fixed-locale.js";
import noHardcodedText from "./no-hardcoded-text.js";
import noMissingKeys from "./no-missing-keys.js";
import noMissingLocale from "./no-missing-locale.js";
import noOutdated from "./no-outdated.js";
import noTruncated from "./no-truncated.js";
import noUntranslated from "./no-untranslated.js";
import pageRouter from "./page-router.js";
import pluralForms from "./plural-forms.js";
import registeredModule from "./registered-module.js";
import routeExists from "./route-exists.js";
import routeLocale from "./route-locale.js";
import routeSameLocale from "./route-same-locale.js";
import sameLinks from "./same-links.js";
import sameNumbers from "./same-numbers.js";
import samePlaceholders from "./same-placeholders.js";
import sameSchema from "./same-schema.js";
import schemaFromBase from "./schema-from-base.js";
import translationOf from "./translation-of.js";
import valImports from "./val-imports.js";
import validMessage from "./valid-message.js";

export const rules = {
  "define-path": definePath,
  "editable-content": editableContent,
  glossary,
  "keyof-key-exists": keyofKeyExists,
  "keyof-same-locale": keyofSameLocale,
  "locale-field": localeField,
  "locale-map": localeMap,
  "locale-suffix": localeSuffix,
  "locale-tag": localeTag,
  "module-shape": moduleShape,
  "no-extra-keys": noExtraKeys,
  "no-fixed-locale": noFixedLocale,
  "no-hardcoded-text": noHardcodedText,
  "no-missing-keys": noMissingKeys,
  "no-missing-locale": noMissingLocale,
  "no-outdated": noOutdated,
  "no-truncated": noTruncated,
  "no-untranslated": noUntranslated,
  "page-router": pageRouter,
  "plural-forms": pluralForms,
  "registered-module": registeredModule,
  "route-exists": routeExists,
  "route-locale": routeLocale,
  "route-same-locale": routeSameLocale,
  "same-links": sameLinks,
  "same-numbers": sameNumbers,
  "same-placeholders": samePlaceholders,
  "same-schema": sameSchema,
  "schema-from-base": schemaFromBase,
  "translation-of": translationOf,
  "val-imports": valImports,
  "valid-message": validMessage,
};
