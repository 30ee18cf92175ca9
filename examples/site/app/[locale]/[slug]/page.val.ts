import { nextAppRouter, s } from "@/val.config";

export const schema = s.router(
  nextAppRouter,
  s.object({ title: s.string(), lead: s.string().describe("One sentence below the title") }),
);
