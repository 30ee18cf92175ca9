import { c } from "@/val.config";
import { schema } from "./page.val";

export default c.define("/app/[locale]/[slug]/page.en_us.val.ts", schema, {
  "/en_us/about": { title: "About us", lead: "A small roastery by the harbour." },
  "/en_us/contact": { title: "Contact", lead: "Write to us or drop in." },
});
