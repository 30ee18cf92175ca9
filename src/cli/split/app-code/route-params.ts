// The `params` that Next.js gives a page or a layout, which hold the reader's locale.
import type { TSESTree } from "@typescript-eslint/utils";
import { textOf } from "../../../module/content/keys.js";
import { indentBefore, lineEndOf } from "../../../module/edit/layout.js";
import { exportedExpr, followNames } from "../../../module/syntax/facts.js";
import {
  type Node,
  isFunction,
  namesDeclaredBy,
  namesInPattern,
  staticName,
} from "../../../module/syntax/nodes.js";
import { namesBoundBy } from "../../../module/syntax/tree.js";
import { isTypeScript } from "../../../names/file-names.js";
import type { Source } from "../source.js";

type RouteFunction =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

const GIVEN_PARAMS = ["default", "generateMetadata", "generateViewport"];

export class RouteParams {
  readonly #known = new Map<Node, string | undefined>();
  readonly #madeAsync = new Set<Node>();
  readonly #isServerRoute: boolean;

  constructor(
    private readonly source: Source,
    isRoute: boolean,
    private readonly parameter: string,
  ) {
    const isClient = source.file.facts.statements.some(
      ({ expression }) => textOf(expression) === "use client",
    );
    this.#isServerRoute =
      isRoute && !isClient && /^(?:page|layout|default)\.[jt]sx?$/.test(source.file.name);
  }

  /** Code for the params where `node` stands. The route's function is given the prop if it lacks it. */
  at(node: Node): string | undefined {
    const scopes = this.source.tree.ancestorsOf(node);
    const outer = scopes.findLast(isFunction);
    if (!outer || !this.#isServerRoute || !this.#isGivenParams(outer)) return undefined;
    const [props] = outer.params;
    const names = ["params", ...(props ? namesInPattern(props) : [])];
    const inner = scopes.slice(0, scopes.indexOf(outer));
    const code = this.#known.has(outer) ? this.#known.get(outer) : this.#existingIn(outer);
    const root = code?.split(".")[0] ?? "params";
    if (!names.includes(root) || inner.some((scope) => namesBoundBy(scope).includes(root)))
      return undefined;
    if (!this.#known.has(outer)) this.#known.set(outer, code ?? this.#addTo(outer));
    return this.#known.get(outer);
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

  #isGivenParams({ range }: RouteFunction): boolean {
    const { facts } = this.source.file;
    return GIVEN_PARAMS.some((name) => {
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

  #addTo(route: RouteFunction): string | undefined {
    const { source } = this;
    const { text } = source;
    const type = `Promise<{ ${this.parameter}: string }>`;
    const [props] = route.params;
    if (!props) {
      const open = text.indexOf("(", route.id?.range[1] ?? route.range[0]);
      if (route.typeParameters || open > route.body.range[0]) return undefined;
      source.insert(
        open + 1,
        isTypeScript(source.file.path) ? `{ params }: { params: ${type} }` : "{ params }",
      );
      return "params";
    }

    const last = props.type === "ObjectPattern" ? props.properties.at(-1) : undefined;
    if (
      props.type !== "ObjectPattern" ||
      last?.type !== "Property" ||
      props.properties.some(isParamsEntry)
    )
      return undefined;
    const addAfter = (node: Node, separator: string, code: string): void => {
      const indent = indentBefore(text, node.range[0]);
      const hasSeparator = /[;,]/.test(text.charAt(node.range[1] - 1));
      const gap = indent === undefined ? " " : lineEndOf(text) + indent;
      source.insert(node.range[1], hasSeparator ? gap + code + separator : separator + gap + code);
    };
    if (!this.#typeHasParams(props)) {
      const member = this.#membersOf(props)?.at(-1);
      if (!member) return undefined;
      addAfter(member, ";", `params: ${type}`);
    }
    addAfter(last, ",", "params");
    return "params";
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
