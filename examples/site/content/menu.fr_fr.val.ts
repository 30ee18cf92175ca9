import { c } from "@/val.config";
import { schema } from "./menu.val";

export default c.define("/content/menu.fr_fr.val.ts", schema, [
  { label: "À propos", href: "/fr/a-propos" },
  { label: "Nous écrire", href: "/fr/contact" },
]);
