// A schema that refers to a split module becomes a function of it, so that each locale can pass its own.
import type { FileFacts } from "../../module/syntax/facts.js";
import type { Node } from "../../module/syntax/nodes.js";
import type { Module } from "../../project/val-file.js";
import type { SplitJob } from "../job.js";
import { Unsafe } from "../unsafe.js";
import {
  type Declaration,
  DeclarationGraph,
  type DeclarationUse,
  isDeclaration,
} from "./declarations.js";
import { ModuleNames } from "./module-names.js";

export interface Factories {
  graph: DeclarationGraph;
  /** For each declaration that becomes a function, the modules that it takes. */
  parameters: Map<Declaration, Module[]>;
  names: ModuleNames;
}

export function makeFactories(job: SplitJob): Factories {
  const graph = new DeclarationGraph(job);
  const factories = {
    graph,
    parameters: findFactories(job, graph),
    names: new ModuleNames(job, graph),
  };
  for (const [declaration, modules] of factories.parameters) {
    // A schema argument gets its name, and its parameters, when its module is written.
    if (graph.schemas.get(declaration.source.file) !== declaration) {
      turnIntoFunction(
        declaration,
        factories.names.parameterList(declaration.source, modules),
        modules,
      );
    }
  }
  for (const use of graph.uses) editUse(use, factories, job);
  return factories;
}

/** The local constant that is a module's whole schema argument, if there is one. */
export function schemaConstantOf({ node, uses, source }: Declaration): Declaration | undefined {
  const target = node.type === "Identifier" ? uses[0]?.target : undefined;
  const isOwn = target && isDeclaration(target) && target.source === source;
  return isOwn && target.node.type === "VariableDeclarator" && target.node.id.type === "Identifier"
    ? target
    : undefined;
}

function findFactories(job: SplitJob, graph: DeclarationGraph): Factories["parameters"] {
  const found = new Set<Declaration>();
  for (const [file, schema] of graph.schemas) {
    if (!job.isSplit(file) && file.locale === undefined) continue;
    for (const reached of graph.reachedFrom(schema)) {
      // Existing locale modules do not become factories: they call them, passing in their modules.
      if (
        isDeclaration(reached) &&
        reached.source.file.locale === undefined &&
        graph.modulesOf(reached).length > 0
      )
        found.add(reached);
    }
  }
  // Values built from a factory become factories too. Importing content for them would create an import cycle.
  for (const factory of found) {
    for (const { holder, target, isType, source } of graph.uses) {
      const isPlain = source.file.valName && (!source.file.definition || job.isSplit(source.file));
      if (target === factory && holder && !isType && isPlain) found.add(holder);
    }
  }
  return new Map([...found].map((declaration) => [declaration, graph.modulesOf(declaration)]));
}

function turnIntoFunction(
  { source, node }: Declaration,
  parameters: string,
  modules: Module[],
): void {
  const { text, tree, file } = source;
  const arrowTo = (body: Node): void => {
    if (text[body.range[0]] !== "{") return;
    source.insert(body.range[0], "(");
    source.insert(body.range[1], ")");
  };
  if (
    node.type === "VariableDeclarator" &&
    node.id.type === "Identifier" &&
    node.init &&
    !isChanged(file.facts, node.id.name)
  ) {
    const { id, init } = node;
    const type = id.typeAnnotation ? source.textOf(id.typeAnnotation) : "";
    const end = text.indexOf("=", id.range[1]) + 1;
    source.edits.push({ start: id.range[0] + id.name.length, end: end - 1, text: " " });
    source.insert(end, ` (${parameters})${type} =>`);
    arrowTo(init);
    // The type moves, and what it mentions cannot be edited there.
    if (type.includes("typeof"))
      throw new Unsafe(modules, `the type at ${source.placeOf(node)} is derived from a value`);
  } else if (node.type === "FunctionDeclaration" && node.id && !node.async && !node.generator) {
    source.insert(node.id.range[1], `(${parameters}) { return function `);
    source.insert(node.range[1], `${source.semicolon} }`);
  } else if (
    tree.parentOf(node)?.type === "ExportDefaultDeclaration" &&
    !node.type.endsWith("Declaration")
  ) {
    source.insert(node.range[0], `(${parameters}) => `);
    arrowTo(node);
  } else {
    throw new Unsafe(
      modules,
      `${source.placeOf(node)} refers to it, and cannot be made a function of it`,
    );
  }
}

function isChanged({ reassigned, mutated }: FileFacts, name: string): boolean {
  return reassigned.has(name) || mutated.has(name);
}

function editUse(
  { source, node, isType, holder, target }: DeclarationUse,
  { parameters, names, graph }: Factories,
  job: SplitJob,
): void {
  const parent = source.tree.parentOf(node);
  const inFactory = holder !== undefined && parameters.has(holder);
  const bound = source.file.facts.bindings.get(node.name);
  const modules = isDeclaration(target) ? parameters.get(target) : [target];
  if (
    !modules ||
    (!isDeclaration(target) && !inFactory && !(isType && names.isParameterIn(source, target)))
  )
    return;
  const fail = (why: string): never => {
    throw new Unsafe(modules, `${source.placeOf(node)} ${why}`);
  };
  if (bound?.kind === "imported" && bound.name === "*") fail("reaches it through a namespace");
  if (node.type === "JSXIdentifier") fail("uses as a component what depends on it");
  const append = (code: string): void => {
    const isShorthand = parent?.type === "Property" && parent.shorthand;
    source.insert(node.range[1], isShorthand ? `: ${node.name}${code}` : code);
  };

  if (!isDeclaration(target)) {
    source.gone.add(node);
    if (isType) source.replace(node, names.typeName(source, target));
    else if (names.variable(source, target) !== node.name) fail("imports it under two names");
    else if (graph.isInCycle(target)) append("()");
  } else if (isType) {
    const query = source.tree.ancestorsOf(node).find(({ type }) => type !== "TSQualifiedName");
    // A type may share its name with the constant.
    if (query?.type !== "TSTypeQuery") return;
    if (query.typeArguments) fail("gives type arguments to what depends on it");
    const members = source.textOf(query.exprName).split(".").slice(1);
    source.replace(
      query,
      `ReturnType<typeof ${node.name}>${members.map((member) => `[${source.quote(member.trim())}]`).join("")}`,
    );
  } else if (!(job.isSplit(source.file) && holder?.node === node && schemaConstantOf(holder))) {
    const args = modules.map((module) => {
      const name = names.variable(source, module);
      if (source.tree.localDeclaration(node, name)) fail(`has another ${name}`);
      return inFactory ? name : names.sourceArgument(source, module);
    });
    append(`(${args.join(", ")})`);
  }
}
