// Whether a text names a file or a folder at the place that it had before the move.
import { dirname, join, resolve } from "node:path";
import { foldersUpFrom, isRelative, pathBelow } from "../../names/paths.js";
import type { Disk } from "../../project/disk/disk.js";
import type { Project } from "../../project/project.js";
import { excerpt } from "../../text/wording.js";
import type { SplitJob } from "../job.js";

export class StalePaths {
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

  adviceFor(text: string, oldFile: string, newFile: string): string | undefined {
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
}
