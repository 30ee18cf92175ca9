// Lets app code that has the reader's locale at hand pick the module by it.
import { basename, join } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { isAppFile, mayImportValFile } from "../../analysis/app-code/module-imports.js";
import {
  mayCallRouteReader,
  readerName,
  routeReaderCalls,
} from "../../analysis/app-code/route-readers.js";
import { pageOf } from "../../analysis/pages/pages.js";
import { isFunction, type Node, spanOf, staticName } from "../../module/syntax/nodes.js";
import { keyNameOf, stringValueOf } from "../../module/syntax/tree.js";
import { pathBelow } from "../../names/paths.js";
import { insertSegment } from "../../names/routes.js";
import type { Module, ValFile } from "../../project/val-file.js";
import type { SplitJob } from "../job.js";
import type { Routes } from "../routes/routes.js";
import type { Source } from "../source.js";
import { Unsafe } from "../unsafe.js";
import { finishLayout, isTopLayout } from "./layouts.js";
import { RouteParams } from "./route-params.js";
import { StaticParams } from "./static-params.js";
import { importMap, importSupport } from "./support-files.js";

const SERVER_READERS = ["fetchVal", "unstable_getUnpatchedUnencodedVal"];

export function rewriteAppCode(job: SplitJob, source: Source): void {
  const { routes } = job;
  const { file, text } = source;
  if (!routes || !isAppFile(file.path)) return;
  const isRoute = pathBelow(routes.folder, job.newPath(file.path)) !== undefined;
  const staticParams = new StaticParams(job, source);
  const params = new RouteParams(job, source, isRoute, routes.parameter);
  const rewriter = new Rewriter(job, source, routes, params, staticParams);
  if (isRoute || mayImportValFile(text) || mayCallRouteReader(text)) rewriter.rewriteReaders();
  staticParams.noteWhatIsLeft();
  if (routes.moves.has(file.path)) rewriter.rewriteMovedRoute();
  if (isTopLayout(job, file.path)) finishLayout(job, source, params);
}

class Rewriter {
  constructor(
    private readonly job: SplitJob,
    private readonly source: Source,
    private readonly routes: Routes,
    private readonly params: RouteParams,
    private readonly staticParams: StaticParams,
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

  /** The types that name a route. */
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
    }
  }

  #rewritePlainRead(call: TSESTree.CallExpression, argument: Node, module: Module): void {
    const { source } = this;
    const reader = readerName(source.file.facts, call);
    if (reader === "useVal") {
      source.replace(argument, `${this.#hook("useLocaleModule")}(${this.#map(argument, module)})`);
    } else if (SERVER_READERS.includes(reader)) {
      const params = this.params.awaitableAt(call, true);
      if (params !== undefined)
        source.replace(
          argument,
          `await ${this.#helper("forLocale")}(${this.#map(argument, module)}, ${params})`,
        );
      if (this.job.withNewUrls.has(module) && this.staticParams.keepOldUrls(call, argument, params))
        return;
    }
    if (pageOf(module) && this.job.isMovingRoutes && this.#mayUseKeys(call)) {
      const advice =
        "The keys of this page now begin with the locale's prefix. Check what is done with them.";
      this.#note(`${source.textOf(call.callee)}(`, advice);
    }
  }

  /** False where the content goes into a variable of which only named fields are read. */
  #mayUseKeys(call: Node): boolean {
    const { tree } = this.source;
    const holder = tree.ancestorsOf(call).find(({ type }) => type !== "AwaitExpression");
    const name = holder?.type === "VariableDeclarator" ? staticName(holder.id) : undefined;
    return (
      name === undefined ||
      tree.nodes.some((node) => {
        const parent = tree.parentOf(node);
        const isUse =
          node.type === "Identifier" &&
          node.name === name &&
          parent !== holder &&
          tree.localDeclaration(node, name) === holder;
        return isUse && (parent?.type !== "MemberExpression" || parent.computed);
      })
    );
  }

  /** Val's reader stays. It gets the module of the reader's locale, and the parameters without the locale. */
  #rewriteRouteRead(call: TSESTree.CallExpression, reader: string, module: Module): void {
    const { source } = this;
    const [argument, given, ...surplus] = call.arguments;
    if (!argument || surplus.length > 0 || call.typeArguments || given?.type === "SpreadElement")
      throw new Unsafe([module], `the call at ${source.placeOf(call)} has an unusual form`);
    const isHook = reader.startsWith("use");
    const params = isHook ? undefined : this.params.awaitableAt(call, true);
    const mayAwait = source.tree.ancestorsOf(call).find(isFunction)?.async === true;
    // A helper that is handed a page's parameters has the locale among them.
    const handed =
      params === undefined && mayAwait && given?.type === "Identifier" ? given.name : undefined;

    if (isHook)
      source.replace(argument, `${this.#hook("useLocaleModule")}(${this.#map(argument, module)})`);
    else if ((params ?? handed) !== undefined)
      source.replace(
        argument,
        `await ${this.#helper("forLocale")}(${this.#map(argument, module)}, ${params ?? handed ?? ""})`,
      );
    if (!isHook && handed !== undefined)
      this.#note(
        `${source.textOf(call.callee)}(`,
        `Check that ${handed} has the ${this.routes.parameter}, or every reader gets ${this.job.locale}.`,
      );

    if (!isHook && this.job.withNewUrls.has(module))
      this.staticParams.keepOldUrls(call, argument, params);

    const isWrittenOut =
      given?.type === "ObjectExpression" &&
      given.properties.every((entry) => ![this.routes.parameter, ""].includes(keyNameOf(entry)));
    if (!given || isWrittenOut) return;
    source.insert(
      given.range[0],
      `${isHook ? this.#hook("useRouteParams") : this.#helper("withoutLocale")}(`,
    );
    source.insert(given.range[1], ")");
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
    source.gone.add(argument);
    return importMap(
      job,
      source,
      module,
      `${source.textOf(argument).replace(/(?<=.)Val$/, "")}Locales`,
    );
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
