import type { FileLayout } from "../val-file.js";
import { FOLDERS } from "./folders.js";
import { SUFFIXES } from "./suffixes.js";

/** A family may mix them. A new module goes where the last one that the family uses says. */
export const FILE_LAYOUTS: readonly FileLayout[] = [SUFFIXES, FOLDERS];
