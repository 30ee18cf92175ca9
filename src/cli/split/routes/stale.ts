// Searches every text file for the paths and URLs that the move has made stale, and that no step has mended.
import { dirname, join, resolve } from "node:path";
import { isTestOrStory } from "../../../analysis/app-code/module-imports.js";
import { answerAt } from "../../../analysis/pages/url-table.js";
import { lineAt } from "../../../module/syntax/lines.js";
import type { Node } from "../../../module/syntax/nodes.js";
import { stringValueOf } from "../../../module/syntax/tree.js";
import { isValModules } from "../../../names/file-names.js";
import {
  childPath,
  foldersUpFrom,
  isRelative,
  pathBelow,
  withoutExtension,
} from "../../../names/paths.js";
import { pathOfUrl, prefixed } from "../../../names/routes.js";
import type { Disk } from "../../../project/disk/disk.js";
import type { TextFile } from "../../../project/disk/text-file.js";
import type { Project } from "../../../project/project.js";
import type { ReadFile, ValFile } from "../../../project/val-file.js";
import { excerpt } from "../../../text/wording.js";
import { nextConfigOf } from "../../changes/locales/prefixes.js";
import { withoutCodeSamples } from "../app-code/paths.js";
import { STATIC_PARAMS } from "../app-code/templates.js";
import type { SplitJob } from "../job.js";
import { leadsToMovedPage } from "./routes.js";

const NOT_OURS =
  /^(?:node_modules|\.git|\.next|\.vercel|\.turbo|\.val|\.val-locales|out|dist|build|coverage|storybook-static)$/;
const NO_TEXT =
  /\.(?:png|jpe?g|gif|webp|avif|ico|mp[34]|web[mp]|pdf|woff2?|[to]tf|zip|map|tsbuildinfo|xlf|lock|log)$|-lock\.(?:json|yaml)$|^CHANGELOG/i;
const MAX_BYTES = 1024 * 1024;

/** The project's text files, also those in hidden folders such as `.storybook`. */
export function textFilesOf({ root = "", disk }: Project): TextFile[] {
  const [folders, found] = [[root], new Array<TextFile>()];
  for (const folder of folders) {
    const { files, folders: inner } = disk.list(folder);
    for (const name of inner) {
      if (!files.has(name) && name !== "node_modules" && !(folder === root && NOT_OURS.test(name)))
        folders.push(childPath(folder, name));
    }
    for (const name of files) {
      const path = childPath(folder, name);
      const file =
        NO_TEXT.test(name) || (disk.stat(path)?.size ?? 0) > MAX_BYTES
          ? undefined
          : disk.read(path);
      if (file && "text" in file && file.path === path && !file.text.includes("\0"))
        found.push(file);
    }
  }
  return found;
}

interface Mention {
  offset: number;
  text: string;
  /** The code before it, which may show what it is for. */
  before: string;
}

/** Each as `file:line: advice`. `after` is the project with the changes made. */
export function staleMentions(job: SplitJob, files: readonly TextFile[], after: Project): string[] {
  const search = new Search(job, after);
  return files.flatMap((old) => {
    const file = after.file(job.newPath(old.path));
    const drafted = after.disk.read(file.path);
    const { text } = "text" in drafted ? drafted : old;
    // Skip content: other steps update it by its schema, and its texts may mention any path.
    if (
      file.valName ||
      isValModules(file.path) ||
      job.project.file(old.path).name.endsWith(".val.json")
    )
      return [];
    const isScript = withoutExtension(file.path) !== file.path;
    const mentions =
      isScript && file.isRead()
        ? mentionsInCode(file)
        : mentionsInText(/\.mdx?$/.test(file.path) ? withoutCodeSamples(text) : text);
    return mentions.flatMap((mention) => {
      const advice =
        search.pathAdvice(mention.text, old.path, file.path) ??
        (isTestOrStory(file) || !(isScript || file.path.endsWith(".mdx"))
          ? undefined
          : search.urlAdvice(mention, file));
      return advice === undefined
        ? []
        : `${file.label}:${String(lineAt(text, mention.offset))}: ${advice}`;
    });
  });
}

function mentionsInCode({ project, facts }: ReadFile): Mention[] {
  const tree = project.treeOf(facts);
  const at = (node: Node, text: string): Mention => ({
    offset: node.range[0],
    text,
    before: facts.text.slice(Math.max(node.range[0] - 40, 0), node.range[0]),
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
        : stringValueOf(node);
    return text?.includes("/") && !isSample && !/\s/.test(text.trim()) ? [at(node, text)] : [];
  });
}

function mentionsInText(text: string): Mention[] {
  return [...text.matchAll(/[^\s"'`<>=]+/g)].flatMap(({ 0: word, index }) => {
    const path = word.includes("/")
      ? word.replace(/^.*(?:\]\(|url\()/, "").replace(/(?<!\([\w-]*)\)+[.,;]*$|[.,;:]+$/, "")
      : "";
    return path === ""
      ? []
      : {
          offset: index,
          text: path,
          before: word.includes("](") ? "href=" : text.slice(Math.max(index - 8, 0), index),
        };
  });
}

class Search {
  /** The folders that lose a file. */
  readonly #folders = new Set<string>();
  readonly #app: string;

  constructor(
    private readonly job: SplitJob,
    private readonly after: Project,
  ) {
    this.#app = dirname(job.routes?.folder ?? job.root);
    for (const path of job.routes?.moves.keys() ?? [])
      for (const folder of foldersUpFrom(dirname(path)))
        if (pathBelow(this.#app, folder)) this.#folders.add(folder);
  }

  pathAdvice(text: string, oldFile: string, newFile: string): string | undefined {
    const { root, project } = this.job;
    if (text.includes("://") || text.length > 500) return undefined;
    // A glob or a template is judged by the folder before its first wildcard.
    const [, head = "", rest = ""] =
      /^(?:\*|<rootDir>|\$\{?\w+\}?|!)?([^*{?]*)(.*)$/s.exec(text) ?? [];
    const path = rest === "" ? head : head.replace(/[^/]*$/, "");
    if (path.replace(/^\.?\//, "") === "" && !isRelative(text)) return undefined;

    const isGone = (target: string): boolean =>
      this.job.moves.has(target) ||
      this.#folders.has(target) ||
      (target === this.#app && rest !== "" && !rest.startsWith("**") && this.job.isMovingRoutes);
    const [old, next] = [oldFile, newFile].map((file) => resolve(dirname(file), path)) as [
      string,
      string,
    ];
    const isThere = (disk: Disk, target: string): boolean =>
      disk.isFile(target) || disk.isFolder(target);
    const imported = project.resolver.resolveAny(text, oldFile);
    const isStale =
      (imported !== undefined && this.after.resolver.resolveAny(text, newFile) === undefined) ||
      (!path.startsWith("../") &&
        isGone(resolve(join(root, path))) &&
        (oldFile === newFile || !isThere(project.disk, old))) ||
      (!path.startsWith("/") &&
        (oldFile === newFile
          ? isGone(old)
          : isRelative(path) && isThere(project.disk, old) && !isThere(this.after.disk, next))) ||
      (/^[@~]\//.test(path) &&
        [root, join(root, "src")].some((top) => isGone(resolve(join(top, path.slice(2))))));
    // What has been mended leads to a file that is there now.
    if (
      !isStale ||
      (rest === "" &&
        oldFile !== newFile &&
        this.after.resolver.resolveAny(text, newFile) !== undefined)
    )
      return undefined;
    return `"${excerpt(text)}" names a path from before the move. The routes are now in ${pathBelow(root, this.job.routes?.folder ?? "") ?? ""}.`;
  }

  urlAdvice({ text, before, offset }: Mention, file: ValFile): string | undefined {
    const { routes, project, locale } = this.job;
    if (!routes || !this.job.isMovingRoutes) return undefined;
    // It is given the URLs as they were.
    const isInStaticParams = file.facts?.statements.some(
      ({ start, end, exports }) =>
        exports.includes(STATIC_PARAMS) && start <= offset && offset < end,
    );
    if (isInStaticParams) return undefined;
    const isLink = /(?:href|[rR]edirect|push|replace|\bto)\s*[=:(]\s*\{?\s*["']?$/.test(before);
    const isUrl =
      /(?:canonical|url|revalidatePath|URL|pathname(?:\(\))?|callback\w*|source)\s*(?:[:(]|[=!]==?)\s*$/i.test(
        before,
      );
    const url = pathOfUrl(isUrl ? text.replace(/^https?:\/\/[^/]+/, "") : text).replace(
      /^\*(?=\/)/,
      "",
    );
    const isOpen = (): boolean => answerAt(project, url)?.route[0]?.kind !== "static";
    if (
      !url.startsWith("/") ||
      url === `/${routes.segment}` ||
      url.startsWith(`/${routes.segment}/`) ||
      !leadsToMovedPage(project, routes, url)
    )
      return undefined;
    if (file.path === nextConfigOf(this.after)) return undefined;
    // Any path fits a route that begins with a parameter, and a lone slash is mostly a separator.
    if (!isLink && !isUrl && isOpen()) return undefined;
    if (/^(?:proxy|middleware)\./.test(file.name) && !/URL|redirect/.test(before)) return undefined;
    return isLink
      ? `This link has no locale, so it leads every reader to ${locale}.`
      : `"${excerpt(text)}" is the URL of a page that is now at ${prefixed(`[${routes.parameter}]`, url)}. Give it the locale.`;
  }
}
