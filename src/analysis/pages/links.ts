import { findLocale } from "../../names/locales.js";
import { contentKeys } from "../../project/content.js";
import { localeOf, modulesOf, withFallbacks } from "../../project/family-locales.js";
import { pageFamiliesFor } from "./page-search.js";
import { pageIdOf, pageOf } from "./pages.js";
import { expectedModule } from "../references/references.js";
import type { LocaleModule, ValFile } from "../../project/val-file.js";

export interface ForeignLink {
  /** The module of another locale that has the page. */
  owner: ValFile;
  /** The URL of the same page in this locale. */
  samePage: string | undefined;
}

/** Says so if `url` is a page of another locale and certainly not of that of `module`. */
export function foreignLink(module: LocaleModule, url: string): ForeignLink | undefined {
  const candidates = pageFamiliesFor(module.project, url).map((family) => {
    const [first] = family.members;
    // A page without translations is shared.
    const own = first ? expectedModule(family.file(first), module) : family.base;
    return { family, own };
  });
  if (candidates.some(({ own }) => own && mayHavePage(own, url))) return undefined;

  for (const { family, own } of candidates) {
    const owner = modulesOf(family).find((other) => hasPage(other, url));
    if (!owner) continue;
    const id = pageIdOf(owner, url);
    const samePage = own && pageOf(own)?.urls.find(({ key }) => pageIdOf(own, key.value) === id);
    const isFallback = findLocale(withFallbacks(module, module.locale), localeOf(owner) ?? "");
    return isFallback && !samePage ? undefined : { owner, samePage: samePage?.key.value };
  }
  return undefined;
}

function hasPage(file: ValFile, url: string): boolean {
  return pageOf(file) !== undefined && contentKeys(file)?.properties.has(url) === true;
}

function mayHavePage(file: ValFile, url: string): boolean {
  if (file.facts && !file.definition) return false;
  const keys = contentKeys(file);
  return !keys?.isComplete || keys.properties.has(url);
}
