import { c } from "@/val.config";
import { schema } from "@/app/[locale]/[slug]/page.val";

export default c.define("/app/(en_us)/en/[slug]/page.val.ts", schema, {
  "/en/about": { title: "About us", lead: "A small roastery by the harbour.", translationOf: null },
  "/en/contact": { title: "Contact", lead: "Write to us or drop in.", translationOf: null },
});
