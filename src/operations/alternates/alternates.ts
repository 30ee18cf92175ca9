import { localeFolderOf } from "../../analysis/pages/locale-route.js";
import { hasLinkField, isUnsure, pageLinksOf } from "../../analysis/pages/page-links.js";
import { pageOf } from "../../analysis/pages/pages.js";
import { translationOf } from "../../analysis/translations/translation.js";
import { keysOf } from "../../module/content/keys.js";
import { routeOf } from "../../names/routes.js";
import type { Edition } from "../../project/edition.js";
import { editionsIn, editionsOf } from "../../project/editions.js";
import { listSome } from "../../text/wording.js";
import { Changes, type FileChanges } from "../../workspace/draft/changes.js";
import { linkPages } from "../../workspace/draft/link-pages.js";
import { formatWithPrettier } from "../../workspace/draft/prettier.js";
import { CommandError } from "../../workspace/errors.js";
import { changeSite } from "../../workspace/open.js";
import type { WriteOptions } from "../../workspace/options.js";
import { failIfUnreadable, type Note } from "../../workspace/problems.js";
import type { Site } from "../../workspace/site.js";
import { writeAlternates } from "./files.js";
import { addLinkField } from "./schemas.js";

export interface AlternatesOptions extends WriteOptions {
  /** Where the site is served, such as `https://example.com`. */
  url?: string | undefined;
}

export interface AlternatesResult extends FileChanges {
  /** How many pages have got a `translationOf`. */
  linked: number;
  /** The families whose pages cannot have that field. */
  bySlug: Note[];
  toDo: string[];
}

export function alternates(options: AlternatesOptions): Promise<AlternatesResult> {
  return changeSite(options, (site) => alternatesIn(site, options));
}

async function alternatesIn(site: Site, { url }: AlternatesOptions): Promise<AlternatesResult> {
  if (url !== undefined && !(/^https?:\/\//.test(url) && URL.canParse(url)))
    throw new CommandError(`--url takes an address such as https://example.com, not "${url}".`);
  const all: Edition[] = [];
  for await (const lead of site.leads("Reading")) {
    const isPage = lead.file.family.stem === "page";
    for (const { file } of isPage ? (editionsOf(lead.file)?.all ?? []) : []) failIfUnreadable(file);
    if (isPage) failIfUnreadable(lead.file.family.base);
    // One other family is enough to tell the locales of a site whose pages have no modules.
    if (isPage || all.every(isPages)) all.push(lead);
  }
  if (localeFolderOf(site.project()) === undefined || all.length === 0)
    throw new CommandError(
      "alternates needs translated pages of Next.js's App Router, with the locale at the start of their URLs. Run `val-locales split LOCALE --pages` first.",
    );

  const changes = new Changes(site);
  const sources = all.filter(isPages);
  const bases = new Set(sources.map(({ file }) => (file.family.base ?? file).path));
  const [bySlug, toDo] = [new Array<Note>(), new Array<string>()];
  let linked = 0;
  for (const source of site.withProgress("Linking", sources)) {
    const { path, family, label } = source.file;
    const editions = editionsOf(source.file)?.all ?? [];
    const cause = hasLinkField(source.file)
      ? undefined
      : (whyNoField(editions) ??
        (await addLinkField(site, changes, await site.file(path, changes.draft), bases)));
    if (cause !== undefined) bySlug.push({ file: family.base?.label ?? label, cause });
    else if (editions.flatMap(pageLinksOf).some(({ facts }) => facts.path.endsWith(".json")))
      toDo.push(
        `${family.base?.label ?? label}: The running site cannot read translationOf in a page that c.json loads, and pairs that by its slug. Move those with translated slugs into their modules.`,
      );
    for (const module of new Set(editions.map(({ file }) => file.path)))
      linked += linkPages(changes, editionsIn(await site.file(module, changes.draft))).length;
    if (cause === undefined) toDo.push(...editions.flatMap(unsurePages));
  }
  toDo.push(
    ...writeAlternates(site, changes, { sources, all, url }),
    ...(await formatWithPrettier(site, changes)),
  );
  return { ...(await changes.commit()), linked, bySlug, toDo };
}

function isPages({ file, routes }: Edition): boolean {
  return routeOf(file.modulePath ?? "") !== undefined && (routes ?? pageOf(file)) !== undefined;
}

/** Each page must get the field, or the types break. */
function whyNoField(editions: readonly Edition[]): string | undefined {
  const isComputed = editions.some(
    (edition) =>
      edition.parts?.some(
        ({ content }) => content?.kind !== "object" || !keysOf(content).isComplete,
      ) ?? false,
  );
  const hasOther = editions
    .flatMap(pageLinksOf)
    .some(({ content }) => !["object", "string", "array"].includes(content.kind));
  return isComputed || hasOther ? "some of its pages are computed" : undefined;
}

function unsurePages(edition: Edition): string[] {
  const pages = translationOf(edition)?.pages.filter(isUnsure);
  const urls = pages?.map(({ key }) => key?.name ?? "") ?? [];
  return urls.length === 0
    ? []
    : [
        `${edition.file.label}: Set translationOf in the pages that translate ${listSome(urls)}. It is not sure which they are.`,
      ];
}
