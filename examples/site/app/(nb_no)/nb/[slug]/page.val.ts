import { c } from "@/val.config";
import { schema } from "@/app/[locale]/[slug]/page.val";

export default c.define("/app/(nb_no)/nb/[slug]/page.val.ts", schema, {
  "/nb/om-oss": {
    title: "Om oss",
    lead: "Et lite brenneri ved havna.",
    translationOf: "/en/about",
  },
  "/nb/contact": {
    title: "Kontakt",
    lead: "Skriv til oss, eller stikk innom.",
    translationOf: "/en/contact",
  },
});
