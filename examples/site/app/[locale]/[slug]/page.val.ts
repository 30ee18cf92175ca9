import { nextAppRouter, s } from "@/val.config";

export const schema = s.router(
  nextAppRouter,
  s.object({
    title: s.string(),
    lead: s.string().describe("One sentence below the title"),
    translationOf: s.route().nullable().describe("The page that this is a translation of"),
  }),
);
