import { c, s } from "@/val.config";

export default c.define("/settings.val.ts", s.settings(), {
  locales: { available: ["en-US", "fr-FR"] },
});
