import { c, s } from "@/val.config";

// A locale record: its entries are translations of each other.
const schema = s.record(s.locale(), s.object({ label: s.string(), link: s.route() }));

export default c.define("/content/menu.val.ts", schema, {
  "en-US": { label: "About us", link: "/en/about" },
  "fr-FR": { label: "À propos", link: "/fr/about" },
});
