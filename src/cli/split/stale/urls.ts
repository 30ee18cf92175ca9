// Whether a text names pages by the URLs that they had before the move.
import { answerAt } from "../../../analysis/pages/url-table.js";
import { fitsRoute, hasFileExtension, pathOfUrl, prefixed } from "../../../names/routes.js";
import type { Project } from "../../../project/project.js";
import type { ValFile } from "../../../project/val-file.js";
import { excerpt } from "../../../text/wording.js";
import { nextConfigOf } from "../../changes/locales/prefixes.js";
import type { SplitJob } from "../job.js";
import { leadsToMovedPage, movedUrls, type Routes } from "../routes/routes.js";
import type { Mention } from "./mentions.js";

const BEFORE_LINK = /(?:href|[rR]edirect|push|replace|\bto)\s*[=:(]\s*\{?\s*["']?$/;
const BEFORE_URL =
  /(?:canonical|url|revalidatePath|pathname(?:\(\))?|callback\w*|source)\s*(?:[:(]|[=!]==?)\s*$|(?:href|link|path)\s*[=!]==?\s*$/i;

export function urlAdvice(
  { project, locale }: SplitJob,
  routes: Routes,
  { text, before }: Mention,
  file: ValFile,
): string | undefined {
  const [isLink, isUrl] = [BEFORE_LINK.test(before), BEFORE_URL.test(before)];
  const path = isUrl ? text.replace(/^https?:\/\/[^/]+/, "") : text;
  const url = pathOfUrl(path).replace(/^\*(?=\/)/, "");
  if (!url.startsWith("/") || `${url}/`.startsWith(`/${routes.segment}/`)) return undefined;
  // Other steps see to the rules of next.config, and to the checks of a proxy.
  if (file.path === nextConfigOf(file.project)) return undefined;
  if (/^(?:proxy|middleware)\./.test(file.name) && !/URL|redirect/.test(before)) return undefined;
  // Prose may speak of a page, and a lone link is all that can break there.
  if (file.name.endsWith(".md") && !isLink) return undefined;

  const now = prefixed(`[${routes.parameter}]`, url);
  // Any path fits a route that begins with a parameter, and a lone slash is mostly a separator.
  const isSure = isLink || isUrl || answerAt(project, url)?.route[0]?.kind === "static";
  if (isSure && leadsToMovedPage(project, routes, url))
    return isLink
      ? `This link has no locale, so it leads every reader to ${locale}.`
      : `"${excerpt(text)}" is the URL of a page that is now at ${now}. Give it the locale.`;
  return beginsMovedUrls(project, routes, url)
    ? `The URLs of pages that began with "${excerpt(text)}" now begin with ${now}. If this means them, allow for the locale.`
    : undefined;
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
