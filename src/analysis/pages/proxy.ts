// Checks that a site's proxy or middleware still matches the URLs it guards once their prefix changes.
import { join } from "node:path";
import { pathToRegexp } from "path-to-regexp";
import { textOf } from "../../module/content/keys.js";
import { fieldIn } from "../../module/content/rich-text.js";
import { exportedExpr, followNames } from "../../module/syntax/facts.js";
import { lineAt } from "../../module/syntax/lines.js";
import { type Node, staticName } from "../../module/syntax/nodes.js";
import { keyNameOf, stringValueOf } from "../../module/syntax/tree.js";
import {
  fitsRoute,
  hasFileExtension,
  prefixed,
  type Route,
  sampleUrl,
  segmentsOf,
  withoutSegment,
} from "../../names/routes.js";
import type { Project } from "../../project/project.js";
import type { ReadFile } from "../../project/val-file.js";

export interface ProxyGap {
  /** `file:line`. */
  place: string;
  problem: string;
  /** The proxy treats some pages differently from others, as an auth guard does. */
  isSelective: boolean;
  /** No problem was found, but the code could not be verified. */
  isDoubt?: boolean;
}

/** Finds where the proxy would treat a page differently under the prefix `to` than under `from`. */
export function proxyGaps(
  project: Project,
  pages: readonly Route[],
  from: string,
  to: string,
): ProxyGap[] {
  const { root = "", disk } = project;
  const files = ["", "src"]
    .flatMap((folder) =>
      ["proxy", "middleware"].flatMap((name) =>
        ["ts", "js", "tsx", "jsx", "mjs"].map((extension) =>
          join(root, folder, `${name}.${extension}`),
        ),
      ),
    )
    .filter((path) => disk.isFile(path))
    .map((path) => project.file(path));
  return files.flatMap((file) => {
    if (!file.isRead())
      return {
        place: file.label,
        problem: `It cannot be read, since ${file.problem?.cause ?? ""}.`,
        isSelective: false,
      };
    const move = new Move(pages, from, to);
    const gaps = [
      ...matcherGaps(file, move),
      ...withImports(file).flatMap((part) => codeGaps(part, move)),
    ];
    // Path handling that we do not recognise may still break, so ask the user to check it.
    const at = file.facts.text.search(/\bpathname\b/);
    const problem = `Check that what this does with the path also holds under ${to === "" ? "no prefix" : `/${to}`}.`;
    return gaps.length > 0 || at < 0
      ? gaps
      : { place: placeIn(file, at), problem, isSelective: false, isDoubt: true };
  });
}

class Move {
  constructor(
    readonly pages: readonly Route[],
    readonly from: string,
    readonly to: string,
  ) {}

  /** A URL without `from`, if it has that prefix. */
  bare(url: string): string | undefined {
    if (this.from === "") return url;
    return url === `/${this.from}` || url.startsWith(`/${this.from}/`)
      ? withoutSegment(url, 0)
      : undefined;
  }

  /** Whether a page is at this URL or below it. */
  isNamedBy(bare: string): boolean {
    const segments = segmentsOf(bare) ?? [];
    return this.pages.some((route) => {
      const start = segments.length > 0 ? route.slice(0, segments.length) : route;
      return fitsRoute(start, bare);
    });
  }
}

function placeIn(file: ReadFile, offset: number): string {
  return `${file.label}:${String(lineAt(file.facts.text, offset))}`;
}

function matcherGaps(file: ReadFile, move: Move): ProxyGap[] {
  const matcher = fieldIn(followNames(file.facts, exportedExpr(file.facts, "config")), "matcher");
  if (!matcher) return [];
  const entries = (matcher.kind === "array" ? matcher.items : [matcher]).map((item) => {
    const source = textOf(fieldIn(item, "source") ?? item);
    return { source, place: placeIn(file, item.start), pattern: patternOf(source) };
  });
  const unread = entries.find(({ pattern }) => !pattern);
  if (unread)
    return [
      {
        place: unread.place,
        problem: "This matcher cannot be read. Write it out as a string.",
        isSelective: false,
      },
    ];

  // A matcher may name one page of a route.
  const named = entries
    .flatMap(({ source = "" }) => move.bare(source.replace(/\/?[:(].*/, "") || "/") ?? [])
    .flatMap((url) => [url, `${url}/sample`]);
  const urls = [
    ...move.pages.map(sampleUrl),
    ...named.filter((url) => move.pages.some((route) => fitsRoute(route, url))),
  ];
  const matching = (prefix: string, url: string): (typeof entries)[number] | undefined =>
    entries.find(({ pattern }) => pattern?.test(prefixed(prefix, url)));
  const isSelective = urls.some((url) => !matching(move.from, url));
  const gaps = new Map<string, ProxyGap>();
  for (const url of urls) {
    const [before, after] = [matching(move.from, url), matching(move.to, url)];
    const entry = before ?? after;
    if (!entry || (before && after) || gaps.has(entry.source ?? "")) continue;
    const [old, next] = [prefixed(move.from, url), prefixed(move.to, url)];
    const source = move.bare(entry.source ?? "");
    const problem = before
      ? `The matcher has ${old}, and not ${next}. ${source === undefined ? "Extend it." : `Add "${prefixed(":locale", source)}" to it.`}`
      : `The matcher leaves out ${old}, and not ${next}. Leave out both.`;
    gaps.set(entry.source ?? "", { place: entry.place, problem, isSelective });
  }
  return [...gaps.values()];
}

/** Whether a pattern of `next.config` fits a page today, and not under `prefix`. */
export function losesPage(source: string, pages: readonly Route[], prefix: string): boolean {
  const pattern = patternOf(source);
  const head = source.replace(/\/?[:(].*/, "") || "/";
  const named = [head, `${head}/sample`].filter((url) =>
    pages.some((route) => fitsRoute(route, url)),
  );
  return [...pages.map(sampleUrl), ...named].some(
    (url) => pattern?.test(url) && !pattern.test(prefixed(prefix, url)),
  );
}

function patternOf(source: string | undefined): RegExp | undefined {
  try {
    return source === undefined ? undefined : pathToRegexp(source);
  } catch {
    return undefined;
  }
}

/** The lists of guarded paths are often in an imported file. */
function withImports(file: ReadFile): ReadFile[] {
  const imported = file.facts.imports.flatMap(
    ({ specifier }) => file.project.imported(specifier.value, file.facts) ?? [],
  );
  return [
    file,
    ...imported.filter(
      (other): other is ReadFile =>
        !other.path.includes("node_modules") && !other.valName && other.isRead(),
    ),
  ];
}

/** Strings and regular expressions that the code may compare a request's path with. */
function codeGaps(file: ReadFile, move: Move): ProxyGap[] {
  const tree = file.project.treeOf(file.facts);
  const calledWith = (node: Node): string => {
    const call = tree.parentOf(node);
    if (call?.type !== "CallExpression" && call?.type !== "NewExpression") return "";
    return (
      staticName(call.callee.type === "MemberExpression" ? call.callee.property : call.callee) ?? ""
    );
  };
  const isInKey = (node: Node, key: RegExp): boolean =>
    tree.ancestorsOf(node).some((up) => up.type === "Property" && key.test(keyNameOf(up)));
  const patterns = tree.nodes.flatMap((node) =>
    node.type === "Literal" && node.value instanceof RegExp
      ? { node, pattern: new RegExp(node.value.source, node.value.flags.replace(/[gy]/g, "")) }
      : [],
  );
  // The proxy strips the locale prefix before it checks the path.
  if (
    patterns.some(
      ({ node, pattern }) =>
        calledWith(node) === "replace" &&
        prefixed(move.to, "/sample").replace(pattern, "").replace(/^\/*/, "/") === "/sample" &&
        move.to !== "",
    )
  )
    return [];

  const strings = tree.nodes.flatMap((node) => {
    const value = stringValueOf(node);
    return value?.startsWith("/") && !isInKey(node, /^matcher$/)
      ? { node, url: value.replace(/\/?[:(*].*/, "") || "/", value }
      : [];
  });
  const isCovered = (url: string): boolean =>
    patterns.some(({ pattern }) => pattern.test(url) && !pattern.test("/_none_")) ||
    strings.some(
      ({ value, url: head }) =>
        value === url || (value.length > head.length && patternOf(value)?.test(url) === true),
    );
  const gapAt = (node: Node, bare: string): ProxyGap[] => {
    const [old, next] = [prefixed(move.from, bare), prefixed(move.to, bare)];
    const problem = `The code names ${old}, and not ${next}. Let it take both.`;
    return isCovered(next)
      ? []
      : [{ place: placeIn(file, node.range[0]), problem, isSelective: bare !== "/" }];
  };

  const ofStrings = strings.flatMap(({ node, url, value }) => {
    if (url === "/" && value !== "/") return [];
    const parent = tree.parentOf(node);
    const bare = move.bare(url.replace(/(?<=.)\/$/, ""));
    // A redirect target still works after the move, and so does an `includes` or `endsWith` test.
    const isHarmless =
      /^(?:URL|redirect|rewrite|includes|endsWith)$/.test(calledWith(node)) ||
      parent?.type === "AssignmentExpression" ||
      isInKey(node, /^(?:path|pages)$/);
    const isSlash =
      url === "/" &&
      parent?.type !== "ArrayExpression" &&
      !(parent?.type === "BinaryExpression" && parent.operator.includes("="));
    return bare === undefined ||
      isHarmless ||
      isSlash ||
      /^\/(?:api|_next)\b/.test(bare) ||
      hasFileExtension(bare) ||
      !move.isNamedBy(bare)
      ? []
      : gapAt(node, bare);
  });
  const ofPatterns = patterns.flatMap(({ node, pattern }) => {
    const lost = move.pages
      .map(sampleUrl)
      .find(
        (url) =>
          url !== "/" &&
          pattern.test(prefixed(move.from, url)) &&
          !pattern.test(prefixed(move.to, url)),
      );
    return lost === undefined || !pattern.source.includes("/") ? [] : gapAt(node, lost);
  });
  // As in `pathname.split("/")[1] === "account"`.
  const firstParts = new Set(
    move.pages.flatMap(([first]) => (first?.kind === "static" ? first.text : [])),
  );
  const ofWords = (
    move.from === "" && /\bpathname\b/.test(file.facts.text) ? tree.nodes : []
  ).flatMap((node) => {
    const word = stringValueOf(node) ?? "";
    const isHeld = ["ArrayExpression", "BinaryExpression", "SwitchCase"].includes(
      tree.parentOf(node)?.type ?? "",
    );
    return isHeld && firstParts.has(word) ? gapAt(node, `/${word}`) : [];
  });
  return [...ofStrings, ...ofPatterns, ...ofWords];
}
