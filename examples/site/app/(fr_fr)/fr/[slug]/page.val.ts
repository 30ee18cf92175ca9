import { c } from "@/val.config";
import { schema } from "@/app/[locale]/[slug]/page.val";

export default c.define("/app/(fr_fr)/fr/[slug]/page.val.ts", schema, {
  "/fr/a-propos": {
    title: "À propos",
    lead: "Une petite brûlerie sur le port.",
    translationOf: "/en/about",
  },
  "/fr/contact": {
    title: "Nous écrire",
    lead: "Écrivez-nous ou passez nous voir.",
    translationOf: "/en/contact",
  },
});
