// Lets app code that has the reader's locale at hand pick the module by it.
import { basename, join } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { isAppFile, mayImportValFile } from "../../../analysis/app-code/module-imports.js";
import {
  mayCallRouteReader,
  readerName,
  routeReaderCalls,
} from "../../../analysis/app-code/route-readers.js";
import { pageOf } from "../../../analysis/pages/pages.js";
import { findExport } from "../../../module/schema/exports.js";
import { type Node, spanOf, staticName } from "../../../module/syntax/nodes.js";
import { stringValueOf } from "../../../module/syntax/tree.js";
import { modulePath, pathBelow } from "../../../names/paths.js";
import { formatRoute, insertSegment, routeOf } from "../../../names/routes.js";
import type { Module, ValFile } from "../../../project/val-file.js";
import type { SplitJob } from "../job.js";
import { RouteParams } from "./route-params.js";
import type { Routes } from "../routes/routes.js";
import type { Source } from "../source.js";
import { afterMoves, specifierBeside } from "./specifiers.js";
import { importSupport } from "./support-files.js";
import { Unsafe } from "../unsafe.js";

export function rewriteAppCode(job: SplitJob, source: Source): void {
  const { routes } = job;
  const { file, text } = source;
  if (!routes || !isAppFile(file.path)) return;
  const isRoute = pathBelow(routes.folder, job.newPath(file.path)) !== undefined;
  if (!isRoute && !mayImportValFile(text) && !mayCallRouteReader(text)) return;
  const rewriter = new Rewriter(
    job,
    source,
    routes,
    new RouteParams(source, isRoute, routes.parameter),
  );
  rewriter.rewriteReaders();
  if (routes.moves.has(file.path)) rewriter.rewriteMovedRoute();
}

class Rewriter {
  constructor(
    private readonly job: SplitJob,
    private readonly source: Source,
    private readonly routes: Routes,
    private readonly params: RouteParams,
  ) {}

  rewriteReaders(): void {
    const { job, source } = this;
    const { tree, file } = source;
    const routeCalls = new Map(
      routeReaderCalls(file.facts, tree).map((found) => [found.call, found.reader]),
    );
    for (const call of tree.nodes) {
      if (call.type !== "CallExpression") continue;
      const [argument] = call.arguments;
      const module = argument && this.#moduleNamedBy(argument);
      const routeReader = routeCalls.get(call);
      if (routeReader !== undefined && !module && job.pages.length > 0) {
        throw new Unsafe(
          job.pages,
          `it is not clear which module ${source.placeOf(call)} gives to ${routeReader}`,
        );
      }
      if (!argument || !module?.isModule() || !this.#hasMap(module)) continue;
      if (routeReader === undefined) this.#rewritePlainRead(call, argument, module);
      else this.#rewriteRouteRead(call, routeReader, module);
    }
  }

  /** The types that name a route, and the language of the page. */
  rewriteMovedRoute(): void {
    const { source, routes } = this;
    for (const node of source.tree.nodes) {
      if (
        node.type === "TSTypeReference" &&
        /^(?:Page|Layout)Props$/.test(staticName(node.typeName) ?? "")
      ) {
        const [route] = node.typeArguments?.params ?? [];
        const path = route?.type === "TSLiteralType" ? stringValueOf(route.literal) : undefined;
        if (route && path?.startsWith("/"))
          source.replace(route, source.quote(insertSegment(path, 0, `[${routes.parameter}]`)));
      }
      if (node.type !== "JSXOpeningElement" || source.textOf(node.name) !== "html") continue;
      const lang = node.attributes.find(
        (attribute) => attribute.type === "JSXAttribute" && attribute.name.name === "lang",
      );
      const value = lang?.type === "JSXAttribute" ? lang.value : undefined;
      if (value?.type !== "Literal") continue;
      const params = this.params.awaitableAt(value, true);
      if (params === undefined)
        this.#note(source.textOf(value), "Give <html> the reader's language.");
      else source.replace(value, `{await ${this.#helper("languageOf")}(${params})}`);
    }
  }

  #rewritePlainRead(call: TSESTree.CallExpression, argument: Node, module: Module): void {
    const { source } = this;
    const reader = readerName(source.file.facts, call);
    if (reader === "useVal") {
      source.replace(argument, `${this.#hook("useLocaleModule")}(${this.#map(argument, module)})`);
    } else if (reader === "fetchVal") {
      const params = this.params.awaitableAt(call, false);
      if (params !== undefined)
        source.replace(
          argument,
          `await ${this.#helper("forLocale")}(${this.#map(argument, module)}, ${params})`,
        );
    }
    if (pageOf(module) && this.routes.moves.size > 0 && this.routes.prefix !== "") {
      const advice = `The keys of this page now begin with the locale, as in ${this.routes.prefix}. Check what is done with them.`;
      this.#note(`${source.textOf(call.callee)}(`, advice);
    }
  }

  #rewriteRouteRead(call: TSESTree.CallExpression, reader: string, module: Module): void {
    const { source, routes } = this;
    const [argument, given, ...surplus] = call.arguments;
    if (
      !argument ||
      call.callee.type !== "Identifier" ||
      surplus.length > 0 ||
      call.typeArguments
    ) {
      throw new Unsafe([module], `the call at ${source.placeOf(call)} has an unusual form`);
    }
    const pattern = formatRoute(
      routeOf(modulePath(this.job.root, this.job.newPath(module.path)) ?? "") ?? [],
    );
    const isHook = reader.startsWith("use");
    const params = isHook ? undefined : this.params.at(call);
    const route = source.quote(
      isHook || params !== undefined
        ? pattern
        : pattern.replace(`/[${routes.parameter}]`, routes.prefix) || "/",
    );
    // The call's own second argument stays where it is, after these.
    const args =
      params === undefined || (given && source.textOf(given) === params)
        ? [route]
        : [route, params];

    let helper: string;
    if (reader.endsWith("Url")) {
      helper = isHook ? this.#hook("usePageUrl") : this.#helper("fetchPageUrl");
      source.gone.add(argument);
    } else if (isHook) {
      helper = this.#hook("usePage");
      args.unshift(
        `${this.#plainReader(call, "useVal", module)}(${this.#hook("useLocaleModule")}(${this.#map(argument, module)}))`,
      );
    } else if (params === undefined) {
      helper = this.#helper("pageAt");
      args.unshift(`${this.#plainReader(call, "fetchVal", module)}(${source.textOf(argument)})`);
    } else {
      helper = this.#helper("fetchPage");
      args.unshift(this.#map(argument, module), this.#plainReader(call, "fetchVal", module));
    }
    source.replace(call.callee, helper);
    source.gone.add(call.callee);
    source.replace(argument, args.join(", "));
  }

  /** `fetchVal` or `useVal`, from the file that the route's reader comes from. */
  #plainReader(call: TSESTree.CallExpression, name: string, module: Module): string {
    const { source, job } = this;
    const { facts } = source.file;
    const known = [...facts.bindings].find(
      ([, bound]) => bound.kind === "imported" && bound.name === name,
    );
    if (known) return known[0];
    const bound = facts.bindings.get(staticName(call.callee) ?? "");
    const specifier = bound?.kind === "imported" ? bound.from.specifier.value : "";
    const provider = job.project.imported(specifier, facts)?.facts;
    if (!provider || !findExport(provider, name, job.project.evaluator.load)) {
      throw new Unsafe(
        [module],
        `${source.placeOf(call)} would need ${name}, which "${specifier}" does not export`,
      );
    }
    return source.importName(name, afterMoves(job, source.file.path, specifier));
  }

  #hasMap(module: Module): boolean {
    const { job, source } = this;
    if (job.modules.includes(module)) return true;
    const map = join(module.family.folder, basename(job.mapPath(module)));
    return (
      this.routes.moves.size > 0 &&
      job.project.disk.isFile(map) &&
      job.isFixedIn(source.file, module)
    );
  }

  #moduleNamedBy(node: Node): ValFile | undefined {
    const { tree, file } = this.source;
    if (
      node.type !== "Identifier" ||
      !tree.referencesTo(node.name).some((use) => use.node === node)
    )
      return undefined;
    const value = file.project.evaluator.valueOf(
      { kind: "name", name: node.name, ...spanOf(node) },
      file.facts,
    );
    return value.kind === "module" ? file.project.file(value.file.path) : undefined;
  }

  /** Imports the family's map, to stand where `argument` named its module. */
  #map(argument: Node, module: Module): string {
    const { job, source } = this;
    const name = source.nameFor(
      `map ${module.path}`,
      `${source.textOf(argument).replace(/(?<=.)Val$/, "")}Locales`,
    );
    source.importLines.add(
      source.importLine(name, specifierBeside(job, source, module, job.mapPath(module))),
    );
    source.gone.add(argument);
    return name;
  }

  #helper(name: string): string {
    return importSupport(this.job, this.source, "helpers", name);
  }

  #hook(name: string): string {
    return importSupport(this.job, this.source, "hooks", name);
  }

  #note(near: string, advice: string): void {
    this.job.notes.push([this.job.newPath(this.source.file.path), near, advice]);
  }
}
