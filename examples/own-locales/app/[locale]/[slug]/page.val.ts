import { c, nextAppRouter, s } from "@/val.config";

// A locale parameter: /fr/about is the French page of /en/about.
const locale = s.enum("en", "fr").locales({ en: "en-US", fr: "fr-FR" });
const schema = s.router(nextAppRouter, { locale }, s.object({ title: s.string() }));

export default c.define("/app/[locale]/[slug]/page.val.ts", schema, {
  "/en/about": { title: "We roast by hand" },
  "/fr/about": { title: "Nous torréfions à la main" },
});
