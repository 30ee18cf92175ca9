import { modules } from "@valbuild/core";
import { config } from "./val.config";

export default modules(config, [
  { def: () => import("./content/topics.val") },
  { def: () => import("./content/authors.en_us.val") },
  { def: () => import("./content/authors.fr_fr.val") },
  { def: () => import("./content/authors.nb_no.val") },
  { def: () => import("./content/labels.en_us.val") },
  { def: () => import("./content/labels.fr_fr.val") },
  { def: () => import("./content/labels.nb_no.val") },
  { def: () => import("./content/menu.en_us.val") },
  { def: () => import("./content/menu.fr_fr.val") },
  { def: () => import("./content/menu.nb_no.val") },
  { def: () => import("./content/posts.en_us.val") },
  { def: () => import("./content/posts.fr_fr.val") },
  { def: () => import("./content/posts.nb_no.val") },
  { def: () => import("./app/(en_us)/en/[slug]/page.val") },
  { def: () => import("./app/(fr_fr)/fr/[slug]/page.val") },
  { def: () => import("./app/(nb_no)/nb/[slug]/page.val") },
]);
