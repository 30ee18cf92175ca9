import type { FileFacts } from "../syntax/facts.js";

/** Where an import leads. `facts` is missing when that file cannot be read, or is none of ours. */
export interface Target {
  path: string;
  facts: FileFacts | undefined;
}

/** The only way that this layer reaches another file. */
export type Load = (specifier: string, from: FileFacts) => Target | undefined;

/** A file, and the files whose `export *` led to it, outermost first. */
export interface Provider {
  file: FileFacts;
  through: FileFacts[];
}

/** `file` and all that it passes on by `export *`; undefined stands for one that cannot be read. */
function* providers(file: FileFacts, load: Load): Generator<Provider | undefined> {
  const seen = new Set([file]);
  const pending: Provider[] = [{ file, through: [] }];
  yield pending[0];
  for (const provider of pending) {
    for (const { specifier } of provider.file.starExports) {
      const next = load(specifier.value, provider.file)?.facts;
      if (!next) {
        yield undefined;
      } else if (!seen.has(next)) {
        seen.add(next);
        pending.push({ file: next, through: [...provider.through, provider.file] });
        yield pending.at(-1);
      }
    }
  }
}

/** The file that names the export `name` of `file`. */
export function findExport(file: FileFacts, name: string, load: Load): Provider | undefined {
  if (file.exports.has(name)) return { file, through: [] };
  for (const provider of providers(file, load)) {
    if (provider?.file.exports.has(name)) return provider;
    // `export *` does not pass the default export on.
    if (name === "default") break;
  }
  return undefined;
}

/** Every export of `file`, with the file that names it. */
export function listExports(
  file: FileFacts,
  load: Load,
): { owners: Map<string, FileFacts>; isComplete: boolean } {
  const owners = new Map<string, FileFacts>();
  let isComplete = true;
  for (const provider of providers(file, load)) {
    if (!provider) {
      isComplete = false;
      continue;
    }
    for (const name of provider.file.exports.keys()) {
      const isPassedOn = name !== "default" || provider.file === file;
      if (isPassedOn && !owners.has(name)) owners.set(name, provider.file);
    }
  }
  return { owners, isComplete };
}
