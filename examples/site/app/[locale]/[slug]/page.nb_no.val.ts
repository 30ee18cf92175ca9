import { c } from "@/val.config";
import { schema } from "./page.val";

export default c.define("/app/[locale]/[slug]/page.nb_no.val.ts", schema, {
  "/nb_no/om-oss": { title: "Om oss", lead: "Et lite brenneri ved havna." },
  "/nb_no/contact": { title: "Kontakt", lead: "Skriv til oss, eller stikk innom." },
});
