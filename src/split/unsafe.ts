import type { ValFile } from "../project/val-file.js";

/** An edit that might be wrong. The modules that need it are left as they are, for this reason. */
export class Unsafe extends Error {
  readonly paths: string[];

  constructor(modules: Iterable<ValFile>, reason: string) {
    super(reason);
    this.paths = [...modules].map(({ path }) => path);
  }
}
