// The `params` that Next.js gives a page or a layout, which hold the reader's locale.
import type { TSESTree } from "@typescript-eslint/utils";
import { indentBefore, lineEndOf } from "../../module/edit/layout.js";
import { exportedExpr, followNames } from "../../module/syntax/facts.js";
import { isFunction, namesDeclaredBy, type Node, staticName } from "../../module/syntax/nodes.js";
import { isInside } from "../../module/syntax/tree.js";
import { isTypeScript } from "../../names/file-names.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";
import { callersOfRoutes } from "./callers.js";
import { STATIC_PARAMS } from "./templates.js";

type RouteFunction =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

const GIVEN_PARAMS = ["default", "generateMetadata", "generateViewport", STATIC_PARAMS];

export class RouteParams {
  readonly #known = new Map<Node, string | undefined>();
  readonly #madeAsync = new Set<Node>();
  readonly #isServerRoute: boolean;

  constructor(
    private readonly job: SplitJob,
    private readonly source: Source,
    isRoute: boolean,
    private readonly parameter: string,
  ) {
    this.#isServerRoute =
      isRoute && !source.isClient && /^(?:page|layout|default)\.[jt]sx?$/.test(source.file.name);
  }

  /** Code for the params where `node` stands. The route's function is given the prop if it lacks it. */
  at(node: Node): string | undefined {
    const { tree } = this.source;
    const outer = tree.ancestorsOf(node).findLast(isFunction);
    if (!outer || !this.#isServerRoute || !this.#isGivenParams(outer)) return undefined;
    if (!this.#known.has(outer)) this.#known.set(outer, this.#findOrAdd(outer));
    const code = this.#known.get(outer);
    const declaration = tree.localDeclaration(node, code?.split(".")[0] ?? "");
    return declaration === undefined || declaration === outer ? code : undefined;
  }

  /** Like `at`, where `await` may stand. With `mayMakeAsync`, a function without hooks is made so. */
  awaitableAt(node: Node, mayMakeAsync: boolean): string | undefined {
    const { source } = this;
    const inner = source.tree.ancestorsOf(node).find(isFunction);
    if (!inner || inner.async || this.#madeAsync.has(inner)) return this.at(node);
    const isPlain =
      !inner.returnType && !/\buse[A-Z(]/.test(source.textOf(inner)) && this.#isGivenParams(inner);
    const params = mayMakeAsync && isPlain ? this.at(node) : undefined;
    if (params === undefined) return undefined;
    this.#madeAsync.add(inner);
    source.insert(inner.range[0], "async ");
    return params;
  }

  #isGivenParams(route: RouteFunction): boolean {
    return this.#roleOf(route) !== undefined;
  }

  /** The export that Next.js calls it by. */
  #roleOf({ range }: RouteFunction): string | undefined {
    const { facts } = this.source.file;
    return GIVEN_PARAMS.find((name) => {
      const local = facts.exports.get(name);
      const bound = followNames(facts, exportedExpr(facts, name));
      // A function that the file also calls itself may be given anything.
      const own =
        [...facts.bindings].find(([other, expr]) => other !== local && expr === bound)?.[0] ?? name;
      const isCalled = this.source.tree
        .referencesTo(own)
        .some(({ node }) => !this.source.tree.parentOf(node)?.type.startsWith("Export"));
      return bound?.start === range[0] && !isCalled;
    });
  }

  #existingIn({ params: [props] }: RouteFunction): string | undefined {
    if (props?.type === "Identifier")
      return this.#typeHasParams(props) ? `${props.name}.params` : undefined;
    const entry =
      props?.type === "ObjectPattern" ? props.properties.find(isParamsEntry) : undefined;
    return entry?.type === "Property" && entry.value.type === "Identifier"
      ? entry.value.name
      : undefined;
  }

  /** Other files may call the function too, as a test or another page renders a page. */
  #findOrAdd(route: RouteFunction): string | undefined {
    const { job, source, parameter } = this;
    const role = this.#roleOf(route);
    const callers = (callersOfRoutes(job).get(source.file.path) ?? []).filter(
      ({ exported }) => exported === role || exported === "*",
    );
    const existing = this.#existingIn(route);
    if (existing === undefined && role === STATIC_PARAMS && callers.length > 0) return undefined;
    const code = existing ?? this.#addTo(route);
    for (const { source: caller, local } of code === undefined ? [] : callers)
      job.notes.push([
        job.newPath(caller.file.path),
        local,
        existing === undefined
          ? `${local} now takes the prop params, which holds the ${parameter}. Pass it where you call it.`
          : `${local} now reads the ${parameter} from its params. Pass it on, or every reader gets ${job.locale}.`,
      ]);
    return code;
  }

  #addTo(route: RouteFunction): string | undefined {
    const { source } = this;
    const { text } = source;
    // Next.js hands generateStaticParams the values themselves.
    const isPlain = this.#roleOf(route) === STATIC_PARAMS;
    const type = isPlain
      ? `{ ${this.parameter}: string }`
      : `Promise<{ ${this.parameter}: string }>`;
    const isTaken = source.tree.nodes.some(
      (node) => node.type === "Identifier" && node.name === "params" && isInside(node, route.body),
    );
    const name = isTaken ? source.nameFor("params", "routeParams") : "params";
    const entry = isTaken ? `params: ${name}` : name;
    const [props] = route.params;
    const nested =
      props?.type === "ObjectPattern" ? props.properties.find(isParamsEntry) : undefined;
    const holder = source.tree.parentOf(route);
    // The type of a variable, such as `NextPage`, would not allow for the prop.
    if (!nested && holder?.type === "VariableDeclarator" && holder.id.typeAnnotation)
      return undefined;
    if (!props) {
      const open = text.indexOf("(", route.id?.range[1] ?? route.range[0]);
      if (route.typeParameters || open > route.body.range[0]) return undefined;
      source.insert(
        open + 1,
        isTypeScript(source.file.path) ? `{ ${entry} }: { params: ${type} }` : `{ ${entry} }`,
      );
      return name;
    }

    const last = props.type === "ObjectPattern" ? props.properties.at(-1) : undefined;
    if (
      props.type !== "ObjectPattern" ||
      last?.type !== "Property" ||
      (nested && (nested.type !== "Property" || nested.value.type !== "ObjectPattern"))
    )
      return undefined;
    const addAfter = (node: Node, separator: string, code: string): void => {
      const indent = indentBefore(text, node.range[0]);
      const hasSeparator = /[;,]/.test(text.charAt(node.range[1] - 1));
      const gap = indent === undefined ? " " : lineEndOf(text) + indent;
      source.insert(node.range[1], hasSeparator ? gap + code + separator : separator + gap + code);
    };
    // `{ params: { slug } }` stays as it is, since a pattern may name a prop twice.
    if (!nested && !this.#typeHasParams(props)) {
      const member = this.#membersOf(props)?.at(-1);
      if (!member) return undefined;
      addAfter(member, ";", `params: ${type}`);
    }
    addAfter(last, ",", entry);
    return name;
  }

  #typeHasParams(props: TSESTree.Identifier | TSESTree.ObjectPattern): boolean {
    const written = props.typeAnnotation ? this.source.textOf(props.typeAnnotation) : undefined;
    if (written === undefined || /\b(?:Page|Layout)Props</.test(written)) return true;
    return this.#membersOf(props)?.some(isParamsEntry) ?? false;
  }

  /** The members of the props' type, if it is written out there, or in an alias that nothing else changes. */
  #membersOf({ typeAnnotation }: TSESTree.Identifier | TSESTree.ObjectPattern): Node[] | undefined {
    let type: Node | undefined = typeAnnotation?.typeAnnotation;
    if (type?.type === "TSTypeReference" && staticName(type.typeName) === "Readonly")
      type = type.typeArguments?.params[0];
    if (type?.type !== "TSTypeReference")
      return type?.type === "TSTypeLiteral" ? type.members : undefined;
    const name = staticName(type.typeName) ?? "";
    const { tree } = this.source;
    const declaration = tree.program.body.find((statement) =>
      namesDeclaredBy(statement).includes(name),
    );
    const body =
      declaration?.type === "TSTypeAliasDeclaration" ? declaration.typeAnnotation : undefined;
    const members =
      declaration?.type === "TSInterfaceDeclaration"
        ? declaration.body.body
        : body?.type === "TSTypeLiteral"
          ? body.members
          : undefined;
    return members?.some(isParamsEntry) || tree.referencesTo(name).length === 1
      ? members
      : undefined;
  }
}

function isParamsEntry(node: Node): boolean {
  return "key" in node && staticName(node.key) === "params";
}
