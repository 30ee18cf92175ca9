import { expect, test } from "vitest";
import { isLocaleSuffix } from "../../src/names/file-names.js";
import { likelyLocale, sameLocale, spellLike } from "../../src/names/locales.js";

test.each(
  "en_us en-US EN_US zh_hans zh-Hans sr_latn_rs fil_ph sma_no es-419 jp_jp en-UK".split(" "),
)("%s is a locale by itself", (suffix) => expect(isLocaleSuffix(suffix, [suffix], [])).toBe(true));

test.each("de id en-us to-do min new new_id my_page no-404 nordics $id".split(" "))(
  "%s is not a locale by itself",
  (suffix) => expect(isLocaleSuffix(suffix, [suffix], [])).toBe(false),
);

test.each([
  ["de", "en", true],
  ["de-de", "en-us", true],
  ["de-de", "en-US", true],
  ["id", "to-do", false],
  ["id", "en_us", false],
  ["id", "new", false],
  ["id", "ID", false],
  ["my-page", "no-index", false],
])("%s beside %s: %s", (suffix, sibling, isLocale) => {
  expect(isLocaleSuffix(suffix, [suffix, sibling], [])).toBe(isLocale);
});

test("a declared name is a locale in any spelling", () => {
  expect(isLocaleSuffix("North-America", [], ["north_america"])).toBe(true);
});

test("locales are the same in any case and separator, and never canonicalised", () => {
  expect(sameLocale("pt_br", "PT-BR")).toBe(true);
  expect(sameLocale("no", "nb")).toBe(false);
  expect(sameLocale("iw_il", "he_il")).toBe(false);
});

test.each([
  ["nb-NO", ["en_us"], "nb_no"],
  ["nb_no", ["es-419", "en-US"], "nb-NO"],
  ["zh_hans_cn", ["en_US"], "zh_Hans_CN"],
  ["nb_no", ["EN_US"], "NB_NO"],
  ["nb-NO", ["en"], "nb-NO"],
  ["nordics", ["en-US"], "nordics"],
])("%s spelled like %j is %s", (locale, examples, spelled) => {
  expect(spellLike(locale, examples)).toBe(spelled);
});

test.each([
  ["jp_jp", "ja_jp"],
  ["en_uk", "en_gb"],
  ["en-UK", "en-GB"],
  ["dk_dk", "da_dk"],
  ["en_en", "en_us"],
  ["us_en", "en_us"],
  ["qq_qq", undefined],
])("%s most likely means %s", (name, likely) => expect(likelyLocale(name)).toBe(likely));
