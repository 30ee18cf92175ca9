import { childPath } from "../../names/paths.js";
import type { TextFile } from "../../project/disk/text-file.js";
import type { Project } from "../../project/project.js";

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
