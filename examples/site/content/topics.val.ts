import { c, s } from "@/val.config";

// All locales share this module.
export default c.define("/content/topics.val.ts", s.record(s.object({ color: s.string().raw() })), {
  brewing: { color: "#6f4e37" },
  roasting: { color: "#b5651d" },
});
