// Formats what a command has written, with the site's own Prettier.
import { createRequire } from "node:module";
import { join } from "node:path";
import { Disk } from "../../project/disk/disk.js";
import { excerpt, MAX_QUOTE } from "../../text/wording.js";
import type { Site } from "../site.js";
import type { Changes } from "./changes.js";

interface Prettier {
  clearConfigCache: () => Promise<void> | undefined;
  resolveConfig: (path: string, options: { editorconfig: boolean }) => Promise<object | null>;
  getFileInfo: (
    path: string,
    options: { ignorePath: string },
  ) => Promise<{ ignored: boolean; inferredParser: string | null }>;
  format: (text: string, options: object) => Promise<string> | string;
}

/** A file that was not formatted before is left so, since all of it would change. Gives what is left to do. */
export async function formatWithPrettier(site: Site, changes: Changes): Promise<string[]> {
  const { root } = site;
  const manifest = join(root, "package.json");
  const disk = new Disk();
  const textOf = (path: string): string | undefined => {
    const file = disk.read(path);
    return "text" in file ? file.text : undefined;
  };
  const isListed = textOf(manifest)?.includes('"prettier"') === true;
  const hasConfig = [...disk.list(root).files].some((name) =>
    /^(?:\.prettierrc|prettier\.config)/.test(name),
  );
  if (!isListed && !hasConfig) return [];
  try {
    const prettier = createRequire(manifest)("prettier") as Prettier;
    // An earlier call in this process may have seen another config.
    await prettier.clearConfigCache();
    for (const { path, text, before } of site.withProgress("Formatting", changes.texts())) {
      const { ignored, inferredParser } = await prettier.getFileInfo(path, {
        ignorePath: join(root, ".prettierignore"),
      });
      if (ignored || !inferredParser) continue;
      const options = {
        ...(await prettier.resolveConfig(path, { editorconfig: true })),
        filepath: path,
      };
      const formatted = await prettier.format(text, options);
      const old = before === undefined || formatted === text ? undefined : textOf(before);
      if (old === undefined || (await prettier.format(old, options)) === old)
        changes.replace(path, formatted);
    }
    return [];
  } catch (error) {
    return [
      `Run Prettier, which could not be used here: ${excerpt((error as Error).message.split("\n")[0] ?? "", MAX_QUOTE)}`,
    ];
  }
}
