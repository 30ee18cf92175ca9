import { c, s } from "@/val.config";

// A locale field: each review is in one language, and has no translation.
const schema = s.array(s.object({ language: s.locale(), quote: s.string() }));

export default c.define("/content/reviews.val.ts", schema, [
  { language: "en-US", quote: "The best coffee in town." },
  { language: "fr-FR", quote: "Livré en deux jours." },
]);
