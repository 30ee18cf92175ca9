// What git knows of a file's past. Without git, or outside a repository, it knows nothing.
import { spawnSync } from "node:child_process";
import { basename, dirname } from "node:path";
import { hashOfNode, textHash } from "../analysis/identity/hashes.js";
import { JSON_PREFIX } from "../module/content/entries.js";
import { plainTextOf, wordedBlocksOf } from "../module/content/rich-text.js";
import { type Expr, partsOf } from "../module/syntax/expr.js";
import { exportedExpr } from "../module/syntax/facts.js";
import { parseFacts } from "../module/syntax/parse.js";
import { MEBIBYTE } from "../project/disk/text-file.js";

const MAX_COMMITS = 500;

/** The texts that a file has had. Its versions are read from the newest, and only as far as needed. */
export class PastTexts {
  readonly #texts = new Map<string, string>();
  readonly #versions: Iterator<string>;

  constructor(private readonly path: string) {
    this.#versions = versionsOf(path);
  }

  find(hash: string): string | undefined {
    while (!this.#texts.has(hash)) {
      const version = this.#versions.next();
      if (version.done) break;
      const prefix = this.path.endsWith(".json") ? JSON_PREFIX : "";
      const facts = parseFacts(this.path, prefix + version.value.replace(/^\uFEFF/, ""));
      if ("cause" in facts) continue;
      const roots = [
        ...facts.defineCalls,
        ...facts.bindings.values(),
        exportedExpr(facts, "default") ?? [],
      ];
      for (const root of roots.flat()) textsIn(root, this.#texts);
    }
    return this.#texts.get(hash);
  }
}

/** Each string, number and block, by the hash that records have of a text. */
export function textsIn(node: Expr, texts = new Map<string, string>()): Map<string, string> {
  const add = (hash: string, text: string): void => {
    if (!texts.has(hash)) texts.set(hash, text);
  };
  if (node.kind === "string") add(hashOfNode(node), node.value);
  if (node.kind === "constant" && typeof node.value === "number")
    add(textHash(String(node.value)), String(node.value));
  const blocks = wordedBlocksOf(node).map(({ children }) => children);
  for (const text of blocks.length > 0 ? [node, ...blocks] : [])
    add(hashOfNode(text), plainTextOf(text) ?? "");
  const inner =
    node.kind === "object"
      ? node.entries.map((entry) => (entry.kind === "property" ? entry.value : entry))
      : partsOf(node);
  for (const part of inner) textsIn(part, texts);
  return texts;
}

/** What is staged, and then each committed version, also under the file's former names. */
function* versionsOf(path: string): Generator<string> {
  const git = (...args: string[]): string | undefined => {
    const { status, stdout } = spawnSync("git", ["--literal-pathspecs", ...args], {
      cwd: dirname(path),
      // A partial clone would otherwise fetch old versions from its remote.
      env: { ...process.env, GIT_NO_LAZY_FETCH: "1" },
      encoding: "utf8",
      maxBuffer: 64 * MEBIBYTE,
    });
    return status === 0 ? stdout : undefined;
  };
  const name = basename(path);
  yield git("cat-file", "blob", `:./${name}`) ?? "";
  const seen = new Set<string>();
  for (const how of ["--full-history", "--follow"]) {
    const options = [how, "-m", "--raw", "--no-abbrev", "--format=", "--no-show-signature"];
    const log = git("log", ...options, `--max-count=${String(MAX_COMMITS)}`, "--", name) ?? "";
    for (const [, blob = ""] of log.matchAll(/^:\d+ \d+ \w+ (?!0+ )(\w+) /gm)) {
      if (!seen.has(blob)) yield git("cat-file", "blob", blob) ?? "";
      seen.add(blob);
    }
  }
}
