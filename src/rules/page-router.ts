import {
  localeModuleIn,
  mayCallRouteReader,
  routeReaderCalls,
} from "../analysis/app-code/route-readers.js";
import { linksIn } from "../analysis/pages/links.js";
import { pageOf, routerOfModule } from "../analysis/pages/pages.js";
import { pageWithoutRouter } from "../analysis/pages/route-targets.js";
import { helpersThatDoNotDecode, keysThatNeedDecoding } from "../analysis/pages/encoded-slugs.js";
import { spanOf } from "../module/syntax/nodes.js";
import { namesLocale } from "../names/fallbacks.js";
import { isValFile } from "../names/file-names.js";
import { fitsRoute } from "../names/routes.js";
import { tanstackRouteOf } from "../names/tanstack-routes.js";
import { contentKeys } from "../project/content.js";
import { usesVal } from "../project/root.js";
import type { ValFile } from "../project/val-file.js";
import { excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { onFile } from "./support/lint.js";

export default createRule({
  name: "page-router",
  meta: {
    type: "problem",
    docs: {
      topic: "pages",
      description:
        "require a localized page to have a router that Val accepts, and a reader that finds it",
      recommended: "error",
      appliesToAnyFile: true,
    },
    schema: [],
    messages: {
      bareRouter:
        "Val's nextAppRouter knows only the name page.val.ts, and rejects the URLs of {{name}}. Move the pages into locale folders with `val-locales split --pages`, or write your own router that removes the locale from the file's path.",
      noRouter:
        "\"{{url}}\" is a key of {{owner}}, which has no router, so Val rejects this link. Give that page's schema your own router, which removes the locale from the file's path and calls nextAppRouter.",
      tanstackSuffix:
        "Val reads the .{{suffix}} in {{name}} as a part of the URL, and so rejects its pages. Keep all locales in one route file with a {-$locale} segment, and give its router a locale parameter.",
      tanstackParameter:
        "Val takes {{segment}} for a locale only if the router has a schema for it, so these pages have no locale. Give s.router a second argument, such as { {{name}}: s.locale() }.",
      encodedSlug:
        '"{{url}}" is a 404, since withoutLocale in {{helpers}} leaves its params percent-encoded. Pass each value through decodeURIComponent there.',
      routeReader:
        "{{reader}} finds nothing in {{module}}, since it needs the name page.val.ts. Read the module with {{plain}}, and look the page up by its URL.",
    },
  },
  create: (context) =>
    onFile(
      context,
      (path) => isValFile(path) || mayCallRouteReader(context.sourceCode.text),
      (file, { mark }) => {
        const { project, facts } = file;
        if (!file.isModule()) {
          if (!mayCallRouteReader(facts.text)) return;
          const tree = project.treeOf(facts);
          for (const { call, reader } of routeReaderCalls(facts, tree)) {
            const [argument] = call.arguments;
            const module = argument && localeModuleIn(argument, file, tree);
            if (!module || !usesVal(project)) continue;
            const data = { reader, module: module.name, plain: reader.replace(/Route.*/, "") };
            context.report({ loc: mark(spanOf(argument)), messageId: "routeReader", data });
          }
          return;
        }

        const { schema } = file.definition;
        if (schema && hasBareRouter(file) && usesVal(project)) {
          context.report({ loc: mark(schema), messageId: "bareRouter", data: { name: file.name } });
        }
        if (schema && hasLocaleInUrl(file)) {
          const data = { name: file.name, suffix: file.valName?.suffix };
          context.report({ loc: mark(schema), messageId: "tanstackSuffix", data });
        }
        const name = parameterWithoutSchema(file);
        if (schema && name !== undefined) {
          const data = { name, segment: `$${name}` };
          context.report({ loc: mark(schema), messageId: "tanstackParameter", data });
        }
        const encoded = keysThatNeedDecoding(file);
        const helpers = encoded.length > 0 ? helpersThatDoNotDecode(project) : undefined;
        for (const key of helpers === undefined ? [] : encoded)
          context.report({
            loc: mark(key),
            messageId: "encodedSlug",
            data: { url: key.value, helpers },
          });
        for (const { node, url, isRoute } of linksIn(file)) {
          const owner = isRoute && usesVal(project) && pageWithoutRouter(file, url);
          if (!owner) continue;
          const data = { url: excerpt(url), owner: owner.label };
          context.report({ loc: mark(node), messageId: "noRouter", data });
        }
      },
    ),
});

function hasBareRouter(file: ValFile): boolean {
  const router = routerOfModule(file);
  if (
    file.locale === undefined ||
    file.valName?.suffix === undefined ||
    router?.name !== "next" ||
    router.isCalled
  )
    return false;
  // Val treats a page file with an unknown name as the route `/`, and so rejects any other URL.
  return pageOf(file)?.urls.some(({ key }) => key.value !== "/") ?? false;
}

/** `docs.fr.val.ts` is right for `/docs/fr`, so the keys tell whether the suffix is meant as a locale. */
function hasLocaleInUrl(file: ValFile): boolean {
  const { valName, modulePath = "", project } = file;
  const suffix = valName?.suffix;
  if (suffix === undefined || routerOfModule(file)?.name !== "tanstack") return false;
  const isLocale =
    file.locale !== undefined ||
    project.declaredNames.some((locale) => namesLocale(suffix, locale));
  const route = tanstackRouteOf(modulePath);
  const urls = [...(contentKeys(file)?.properties.keys() ?? [])];
  return isLocale && route !== undefined && urls.some((url) => !fitsRoute(route, url));
}

function parameterWithoutSchema(file: ValFile): string | undefined {
  const router = routerOfModule(file);
  if (
    router?.name !== "tanstack" ||
    file.locale !== undefined ||
    file.project.declaredNames.length < 2
  )
    return undefined;
  const part = tanstackRouteOf(file.modulePath ?? "")?.find(
    (other) => other.kind === "parameter" && /^(?:locale|lang|lng)$/.test(other.name),
  );
  const parameters = router.parameters?.();
  if (part?.kind !== "parameter" || (parameters && parameters.kind !== "object")) return undefined;
  return parameters?.fields.has(part.name) || parameters?.rest ? undefined : part.name;
}
