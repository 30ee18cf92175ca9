// The edits in Val files that follow from new URLs and new file names.
import { innerLinksOf, isLinkField } from "../../analysis/pages/links.js";
import { prefixOf } from "../../analysis/pages/locale-route.js";
import { pageOf } from "../../analysis/pages/pages.js";
import { editString } from "../../module/edit/strings.js";
import { staticName } from "../../module/syntax/nodes.js";
import { isValFile } from "../../names/file-names.js";
import { addTo } from "../../names/lists.js";
import { sameLocale } from "../../names/locales.js";
import { modulePath } from "../../names/paths.js";
import { pathOfUrl, prefixed } from "../../names/routes.js";
import { contentStrings } from "../../project/content.js";
import { entryFilesOf, entryStrings } from "../../project/entries.js";
import { replaceInnerLinks } from "../../text/inner-links.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";
import { Unsafe } from "../unsafe.js";
import { leadsToMovedPage } from "./routes.js";

/** Gives the URL keys of the pages, and all that links to them, their locale's prefix. */
export function prefixUrls(job: SplitJob): void {
  const { routes, pages, project } = job;
  if (!routes || !job.isMovingRoutes) return;
  const keys = new Set(pages.flatMap((module) => pageOf(module)?.urls.map(({ key }) => key) ?? []));
  const urls = new Set([...keys].map(({ value }) => value));

  for (const source of job.sources.values()) {
    const { file } = source;
    const isOther = file.locale !== undefined && !sameLocale(file.locale, job.locale);
    const prefix = isOther ? prefixOf(project, file.locale, file.family.locales) : routes.prefix;
    if (!file.isModule()) continue;
    const entries = entryFilesOf(file).flatMap((entry) => entryStrings(file, entry) ?? []);
    const strings = [{ facts: file.facts, strings: contentStrings(file) }, ...entries].flatMap(
      ({ facts, strings: some }) => some.map((string) => ({ facts, ...string })),
    );
    for (const { facts, ...string } of strings) {
      const { node, schema, isHref, field, keyIn } = string;
      const change = (value: string): void => {
        const edit = editString(facts, node, value);
        if (facts === file.facts) source.edits.push(edit);
        else addTo(job.entryEdits, facts, edit);
      };
      const isMoved = (url: string): boolean =>
        urls.has(url) || leadsToMovedPage(project, routes, url);
      if (prefix !== "" && innerLinksOf(string).some(({ url }) => isMoved(url)))
        change(
          replaceInnerLinks(node.value, (url) => (isMoved(url) ? prefixed(prefix, url) : url)),
        );
      const url = pathOfUrl(node.value);
      if (!url.startsWith("/") || !isMoved(url)) continue;
      const target =
        schema.kind === "keyOf" && schema.target.kind === "module"
          ? schema.target.file.path
          : undefined;
      const isLink =
        keys.has(node) ||
        isHref ||
        schema.kind === "route" ||
        pages.some(({ path }) => path === target) ||
        (schema.kind === "string" && isLinkField(field));
      if (isLink) job.withNewUrls.add(file);
      if (prefix === "") continue;
      if (isLink) change(prefixed(prefix, node.value));
      else if (url !== "/" && !keyIn && (schema.kind === "string" || schema.kind === "unknown")) {
        const path = job.modules.includes(file) ? job.localePath(file) : job.newPath(file.path);
        job.notes.push([
          path,
          facts.text.slice(node.start, node.end),
          `If this is a link, begin it with /${prefix}.`,
        ]);
      }
    }
  }
  for (const source of job.sources.values()) if (source.file.valName) widenUrlPatterns(job, source);
}

/** `s.route().include(/^\/blog/)` would reject every link once URLs have a prefix. */
function widenUrlPatterns(job: SplitJob, source: Source): void {
  if (!/\.(?:in|ex)clude\(/.test(source.text)) return;
  for (const node of source.tree.nodes) {
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") continue;
    const [pattern] = node.arguments;
    if (!pattern || !/^(?:in|ex)clude$/.test(staticName(node.callee.property) ?? "")) continue;
    const written = source.textOf(pattern);
    if (/^\/\^\\\/[\w-][^|^]*\/\w*$/.test(written))
      source.insert(pattern.range[0] + 2, job.routes?.prefix === "" ? "(?:\\/[^/]+)?" : "\\/[^/]+");
    else if (
      !written.startsWith("/") ||
      /\^(?!https?|\\\/\/)/.test(written.replaceAll("[^", "["))
    ) {
      throw new Unsafe(
        job.pages,
        `the pattern at ${source.placeOf(pattern)} may reject URLs with a locale`,
      );
    }
  }
}

/** `{ view: "/header.val.ts" }` names a module by its path. */
export function followViews(job: SplitJob): void {
  for (const source of job.sources.values()) {
    const { file } = source;
    for (const { node, schema } of file.isModule() ? contentStrings(file) : []) {
      const target =
        schema.kind === "view" && isValFile(node.value)
          ? job.project.fileAt(node.value)
          : undefined;
      const path = job.isSplit(target)
        ? job.localePath(target)
        : target && job.moves.get(target.path);
      if (path !== undefined)
        source.edits.push(editString(file.facts, node, modulePath(job.root, path) ?? ""));
    }
  }
}
