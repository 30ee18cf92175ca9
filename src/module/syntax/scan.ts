import type { TSESTree } from "@typescript-eslint/utils";
import { addTo } from "../../names/lists.js";
import type { Span } from "./expr.js";
import {
  childrenOf,
  isFunction,
  type Lower,
  namesDeclaredBy,
  namesInPattern,
  type Node,
  spanOf,
  staticName,
  unwrap,
} from "./nodes.js";

/** One mention of a name. Its own declaration counts, unless that is an import. */
export interface Use extends Span {
  /** The member that is read from it, as in `name.member`. */
  member: string | undefined;
  isType: boolean;
}

/** What only a look at the whole file shows. It goes by name and ignores scopes, erring on the safe side. */
export interface Scan {
  uses: Map<string, Use[]>;
  /** Variables that are given another value. */
  reassigned: Set<string>;
  /** Variables whose object or array may be changed in place. */
  mutated: Set<string>;
  /** The specifiers of all `import("…")` calls. */
  dynamicImports: string[];
  /** Calls of something called `define`, other than through a local variable. */
  defineCalls: TSESTree.CallExpression[];
}

const MUTATING_METHOD = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const MUTATING_FUNCTION = /^(?:assign|defineProperty|defineProperties|set|deleteProperty)$/;
const TYPE_NODE = /^TS(?:Type(?!Assertion)|Interface|\w+Type$)/;

export function scan(program: TSESTree.Program, lower: Lower): Scan {
  return new Scanner(lower).run(program);
}

class Scanner {
  readonly #scan: Scan = {
    uses: new Map(),
    reassigned: new Set(),
    mutated: new Set(),
    dynamicImports: [],
    defineCalls: [],
  };
  readonly #localScopes: { span: Span; names: string[] }[] = [];
  /** For each variable, the expressions that it is given. */
  readonly #sources = new Map<string, Node[]>();
  // Work lists instead of recursion, so that deeply nested code cannot overflow the stack.
  readonly #values: Node[] = [];
  readonly #types: Node[] = [];
  /** Content without code, which is most of a module and has nothing to find. */
  readonly #data = new Set<Node>();

  constructor(private readonly lower: Lower) {}

  run(program: TSESTree.Program): Scan {
    this.#pushAll(program.body);
    for (const node of this.#values) this.#visit(node);
    for (const node of this.#types) {
      if (node.type === "Identifier") this.#use(node, undefined, true);
      for (const child of childrenOf(node)) this.#types.push(child);
    }
    // After `const p = o`, a change to `p` is one to `o`. The loop also visits the names that it adds.
    for (const name of this.#scan.mutated)
      for (const shared of this.#sources.get(name)?.flatMap(sharedNames) ?? [])
        this.#scan.mutated.add(shared);
    this.#scan.defineCalls = this.#scan.defineCalls
      .filter((call) => !this.#isLocal(rootName(call.callee), call))
      .sort((a, b) => a.range[0] - b.range[0]);
    return this.#scan;
  }

  #visit(node: Node): void {
    switch (node.type) {
      case "Literal":
      case "ImportDeclaration":
        return;
      case "Property":
        if (node.computed) this.#values.push(node.key);
        this.#values.push(node.value);
        return;
      case "ObjectExpression":
        if (!this.#data.has(node)) this.#pushAll(node.properties);
        return;
      case "ArrayExpression":
        if (!this.#data.has(node)) this.#pushAll(node.elements);
        return;
      case "MemberExpression": {
        const member = staticName(node.property, node.computed);
        if (node.object.type === "Identifier") this.#use(node.object, member, false);
        else this.#values.push(node.object);
        if (node.computed) this.#values.push(node.property);
        return;
      }
      case "ExportSpecifier":
        this.#values.push(node.local);
        return;
      default:
        if (TYPE_NODE.test(node.type)) {
          this.#types.push(node);
        } else {
          this.#note(node);
          this.#pushAll(childrenOf(node));
        }
    }
  }

  #note(node: Node): void {
    switch (node.type) {
      case "Identifier":
        this.#use(node, undefined, false);
        break;
      case "CallExpression":
        this.#noteCall(node);
        break;
      case "ImportExpression": {
        const specifier = staticName(node.source, true);
        if (specifier !== undefined) this.#scan.dynamicImports.push(specifier);
        break;
      }
      case "VariableDeclarator":
        if (node.init) this.#noteSource(namesInPattern(node.id), node.init);
        break;
      case "AssignmentExpression":
      case "ForInStatement":
      case "ForOfStatement":
        this.#noteWrite(node.left);
        this.#noteSource(
          node.left.type === "VariableDeclaration"
            ? namesDeclaredBy(node.left)
            : namesInPattern(unwrap(node.left)),
          node.right,
        );
        break;
      case "UpdateExpression":
      case "UnaryExpression":
        if (/^(?:\+\+|--|delete)$/.test(node.operator)) this.#noteWrite(node.argument);
        break;
      case "ExpressionStatement": {
        // A call whose result is unused is there for its side effects, so it may mutate its arguments.
        const call = unwrap(node.expression);
        if (call.type !== "CallExpression" || calledName(call) === "define") break;
        for (const argument of call.arguments) this.#noteMutation(argument);
        break;
      }
      case "BlockStatement":
        this.#localScopes.push({ span: spanOf(node), names: node.body.flatMap(namesDeclaredBy) });
        break;
      default:
        if (!isFunction(node)) break;
        this.#localScopes.push({ span: spanOf(node), names: node.params.flatMap(namesInPattern) });
    }
  }

  #noteCall(call: TSESTree.CallExpression): void {
    const name = calledName(call) ?? "";
    if (name === "define") this.#noteDefine(call);
    else if (MUTATING_METHOD.test(name)) this.#noteMutation(call.callee);
    else if (MUTATING_FUNCTION.test(name)) this.#noteMutation(call.arguments[0]);
  }

  #noteDefine(call: TSESTree.CallExpression): void {
    this.#scan.defineCalls.push(call);
    const lowered = this.lower(call);
    const [node, content] = [
      call.arguments[2],
      lowered.kind === "call" ? lowered.args[2] : undefined,
    ];
    if (node && content && "isData" in content && content.isData) this.#data.add(unwrap(node));
  }

  #noteWrite(target: Node): void {
    const names = namesInPattern(unwrap(target));
    for (const name of names) this.#scan.reassigned.add(name);
    if (names.length === 0) this.#noteMutation(target);
  }

  #noteSource(names: string[], value: Node): void {
    for (const name of names) addTo(this.#sources, name, value);
  }

  #noteMutation(target: Node | undefined): void {
    const name = target && rootName(target);
    if (name !== undefined) this.#scan.mutated.add(name);
  }

  #use(node: TSESTree.Identifier, member: string | undefined, isType: boolean): void {
    const uses = this.#scan.uses.get(node.name) ?? [];
    uses.push({ start: node.range[0], end: node.range[1], member, isType });
    this.#scan.uses.set(node.name, uses);
  }

  #pushAll(nodes: readonly (Node | null)[]): void {
    for (const node of nodes) if (node) this.#values.push(node);
  }

  #isLocal(name: string | undefined, at: Node): boolean {
    return this.#localScopes.some(
      ({ span, names }) =>
        span.start <= at.range[0] && at.range[1] <= span.end && names.includes(name ?? ""),
    );
  }
}

function calledName(call: TSESTree.CallExpression): string | undefined {
  const callee = unwrap(call.callee);
  return callee.type === "MemberExpression"
    ? staticName(callee.property, callee.computed)
    : staticName(callee);
}

/** The `a` of `a.b.c`. */
function rootName(expression: Node): string | undefined {
  let node = unwrap(expression);
  while (node.type === "MemberExpression") node = unwrap(node.object);
  return node.type === "Identifier" ? node.name : undefined;
}

/** The variables whose objects are the value of an expression, or a part of it. */
function sharedNames(expression: Node): string[] {
  const names: string[] = [];
  const parts: (Node | null)[] = [expression];
  for (const part of parts) {
    const node = part && unwrap(part);
    if (node?.type === "Identifier") names.push(node.name);
    else if (node?.type === "MemberExpression") parts.push(node.object);
    else if (node?.type === "Property") parts.push(node.value);
    else if (node?.type === "ConditionalExpression") parts.push(node.consequent, node.alternate);
    else if (node && /^(?:Logical|Object|Array)Expression$/.test(node.type))
      for (const child of childrenOf(node)) parts.push(child);
  }
  return names;
}
