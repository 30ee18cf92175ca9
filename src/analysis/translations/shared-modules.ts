import { isGallery } from "../../module/schema/navigate.js";
import type { ValFile } from "../../project/val-file.js";
import { routerOfModule } from "../pages/pages.js";

/** Why all locales share a module, if they must. */
export function whyShared(file: ValFile): string | undefined {
  const { kind } = file.schema;
  if (kind === "settings") return "it holds Val's settings";
  if (isGallery(file.schema)) return "it is a media gallery";
  return routerOfModule(file)?.name === "external" ? "it lists external pages" : undefined;
}
