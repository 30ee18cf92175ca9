// Whether a text names pages by the URLs that they had before the move.
import { answerAt } from "../../analysis/pages/url-table.js";
import { fitsRoute, hasFileExtension, pathOfUrl, prefixed } from "../../names/routes.js";
import type { Project } from "../../project/project.js";
import type { ValFile } from "../../project/val-file.js";
import { excerpt } from "../../text/wording.js";
import { nextConfigOf } from "../../workspace/locales/prefixes.js";
import type { SplitJob } from "../job.js";
import { leadsToMovedPage, movedUrls, type Routes } from "../routes/routes.js";
import type { Mention } from "./mentions.js";

const BEFORE_LINK = /(?:href|[rR]edirect|push|replace|\bto)\s*[=:(]\s*\{?\s*["']?$/;
const BEFORE_URL =
  /(?:canonical|url|revalidatePath|pathname(?:\(\))?|callback\w*|source)\s*(?:[:(]|[=!]==?)\s*$|(?:href|link|path)\s*[=!]==?\s*$/i;

export function urlAdvice(
  { project, locale }: SplitJob,
  routes: Routes,
  { text, written, before }: Mention,
  file: ValFile,
): string | undefined {
  // Other steps see to the rules of next.config, and to the checks of a proxy.
  if (file.path === nextConfigOf(file.project)) return undefined;
  if (/^(?:proxy|middleware)\./.test(file.name) && !/URL|redirect/.test(before)) return undefined;
  // Such as an icon or a manifest.
  if (/<link\b(?![^>]*(?:canonical|alternate))[^>]*$/.test(before)) return undefined;
  const [isLink, isUrl] = [BEFORE_LINK.test(before), BEFORE_URL.test(before)];
  // Prose may speak of a page, and a link is all that can break there.
  if (file.name.endsWith(".md") && !isLink) return undefined;
  const quoted = `"${excerpt(written)}"`;
  if (routes.prefix === "" && text.startsWith("./") && /(?:canonical|url)\s*:\s*$/.test(before))
    return `On a static page, ${quoted} now gives a URL with /${routes.segment}, which redirects. Write the page's URL out.`;

  const urls = urlsIn(isUrl ? text.replace(/^https?:\/\/[^/]+/, "") : text).filter(
    (url) => url.startsWith("/") && !`${url}/`.startsWith(`/${routes.segment}/`),
  );
  // Any path fits a route that begins with a parameter, and a lone slash is mostly a separator.
  const page = urls.find(
    (url) =>
      (isLink || isUrl || answerAt(project, url)?.route[0]?.kind === "static") &&
      leadsToMovedPage(project, routes, url),
  );
  if (page !== undefined && isLink)
    return `This link has no locale, so it leads every reader to ${locale}.`;
  const url = page ?? urls.find((start) => beginsMovedUrls(project, routes, start));
  if (url === undefined) return undefined;
  const now = prefixed(`[${routes.parameter}]`, url);
  if (/revalidatePath\s*\(\s*$/.test(before))
    return `revalidatePath goes by the route, and ${quoted} is now at ${now}. Call it for each locale, with /${routes.segment} for ${locale}.`;
  if (routes.prefix === "")
    return `${quoted} still holds for ${locale}, but other locales have ${now}. Allow for both.`;
  return page === undefined
    ? `The URLs of pages that began with ${quoted} now begin with ${now}. If this means them, allow for the locale.`
    : `${quoted} is the URL of a page that is now at ${now}. Give it the locale.`;
}

/** A host's pattern such as `^/(account|search)` stands for several. */
function urlsIn(text: string): string[] {
  const choices = /^\^?\/\((?:\?:)?([\w-]+(?:\|[\w-]+)+)\)/.exec(text)?.[1];
  return (
    choices?.split("|").map((choice) => `/${choice}`) ?? [
      pathOfUrl(text).replace(/^[*^](?=\/)/, ""),
    ]
  );
}

/** As `/blog`, `/blog/` and `/blog/*` do for `/blog/[slug]`. */
function beginsMovedUrls(project: Project, routes: Routes, url: string): boolean {
  const start = url.replace(/\/?(?:[*:(].*)?$/, "");
  const depth = start.split("/").length - 1;
  return (
    depth > 0 &&
    !hasFileExtension(url) &&
    (answerAt(project, start)?.kind ?? "page") === "page" &&
    movedUrls(project, routes).some(
      ({ kind, route }) =>
        kind === "page" && route[0]?.kind === "static" && fitsRoute(route.slice(0, depth), start),
    )
  );
}
