import { createRequire } from "node:module";
import type TypeScript from "typescript";

/** The parser has loaded it already. `import` would scan its 9 MB once more to find the exports. */
export const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;
