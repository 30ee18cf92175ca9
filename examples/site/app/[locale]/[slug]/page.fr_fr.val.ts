import { c } from "@/val.config";
import { schema } from "./page.val";

export default c.define("/app/[locale]/[slug]/page.fr_fr.val.ts", schema, {
  "/fr_fr/a-propos": { title: "À propos", lead: "Une petite brûlerie sur le port." },
  "/fr_fr/contact": { title: "Nous écrire", lead: "Écrivez-nous ou passez nous voir." },
});
