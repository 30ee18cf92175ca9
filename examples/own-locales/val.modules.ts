import { modules } from "@valbuild/next";
import { config } from "./val.config";

export default modules(config, [
  { def: () => import("./settings.val") },
  { def: () => import("./content/menu.val") },
  { def: () => import("./content/reviews.val") },
  { def: () => import("./app/[locale]/[slug]/page.val") },
]);
