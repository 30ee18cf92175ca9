import { expect, test } from "vitest";
import { tempFolder } from "./support/folders.js";
import { lint } from "./support/lint.js";
import { site, ui } from "./support/sites.js";

test.each([
  [{ locale: ["en_us"] }, '"val-locales"].locale is not a setting'],
  [{ toString: 1 }, ".toString is not a setting"],
  [{ locales: "en_us" }, ".locales must be a list of locale names"],
  [{ locales: ["en_us", 1] }, ".locales must be"],
  [{ locales: ["../x"] }, ".locales must be"],
  [{ sourceLocale: ["en_us"] }, ".sourceLocale must be a locale name"],
  [{ fallbacks: ["en_us"] }, ".fallbacks must be an object"],
  [{ fallbacks: { en_gb: ["en_us"] } }, ".fallbacks must be an object"],
  [["en_us"], '"val-locales"] must be an object'],
  [null, '"val-locales"] must be an object'],
])("the settings %j stop the run", async (settings, message) => {
  await expect(lint(tempFolder(site(ui())), { settings })).rejects.toThrow(message);
});

test.each([
  {},
  { locales: [] },
  { locales: undefined },
  { locales: ["en_us", "fr_fr"], sourceLocale: "fr-FR", fallbacks: { fr_ca: "fr_fr" } },
])("the settings %j are accepted", async (settings) => {
  expect(await lint(tempFolder(site(ui())), { settings })).toEqual([]);
});
