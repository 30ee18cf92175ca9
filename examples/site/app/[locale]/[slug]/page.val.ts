import { localeRouter } from "@/locale-router.val";
import { s } from "@/val.config";

export const schema = s.router(
  localeRouter,
  s.object({ title: s.string(), lead: s.string().describe("One sentence below the title") }),
);
