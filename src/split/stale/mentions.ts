// The strings and words of a file that may be a path or a URL.
import type { Node } from "../../module/syntax/nodes.js";
import { stringValueOf } from "../../module/syntax/tree.js";
import type { ReadFile } from "../../project/val-file.js";

export interface Mention {
  offset: number;
  /** A template has `*` for each expression. */
  text: string;
  /** As the file has it. */
  written: string;
  /** The code before it, which may show what it is for. */
  before: string;
}

export function mentionsInCode({ project, facts }: ReadFile): Mention[] {
  const tree = project.treeOf(facts);
  const at = (node: Node, text: string): Mention => ({
    offset: node.range[0],
    text,
    written: node.type === "TemplateLiteral" ? facts.text.slice(...node.range).slice(1, -1) : text,
    before: facts.text.slice(Math.max(node.range[0] - 120, 0), node.range[0]),
  });
  return tree.nodes.flatMap((node): Mention[] => {
    if (node.type === "CallExpression") {
      // join(process.cwd(), "app", "notes")
      const parts = node.arguments.flatMap((argument) => stringValueOf(argument) ?? []);
      return parts.length > 1 && /(?:join|resolve)$/.test(facts.text.slice(...node.callee.range))
        ? [at(node, parts.join("/"))]
        : [];
    }
    const isSample = tree
      .ancestorsOf(node)
      .some(
        (up) =>
          up.type === "JSXElement" &&
          /^<(?:code|pre)\b/.test(facts.text.slice(up.range[0], up.range[0] + 6)),
      );
    const text =
      node.type === "TemplateLiteral"
        ? node.quasis.map(({ value }) => value.raw).join("*")
        : (stringValueOf(node) ?? startOfPattern(node));
    return text?.includes("/") && !isSample && !/\s/.test(text.trim()) ? [at(node, text)] : [];
  });
}

/** `/blog/` for the pattern `^\/blog\/(.+)`. */
function startOfPattern(node: Node): string | undefined {
  const pattern = node.type === "Literal" && "regex" in node ? node.regex.pattern : "";
  return /^\^(\\\/[\w-](?:[\w-]|\\\/)*)/.exec(pattern)?.[1]?.replaceAll("\\", "");
}

export function mentionsInText(text: string): Mention[] {
  return [...text.matchAll(/[^\s"'`<>=]+/g)].flatMap(({ 0: word, index }) => {
    const path = word.includes("/") ? withoutPunctuation(word) : "";
    return path === ""
      ? []
      : {
          offset: index,
          text: path,
          written: path,
          before: word.includes("](") ? "href=" : text.slice(Math.max(index - 8, 0), index),
        };
  });
}

/** Keeps a closing parenthesis that the path has opened, as in `(site)` and `(.*)`. */
function withoutPunctuation(word: string): string {
  const path = word.replace(/^.*(?:\]\(|url\()/, "").replace(/[.,;:]+$/, "");
  const surplus = path.split(")").length - path.split("(").length;
  return surplus > 0 ? path.replace(new RegExp(`\\){1,${String(surplus)}}$`), "") : path;
}
