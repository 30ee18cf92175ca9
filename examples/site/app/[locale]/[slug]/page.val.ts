import { s } from "@/val.config";

// A plain record keyed by URL: the router of Val 0.97 does not know `page.<locale>.val.ts`.
export const schema = s.record(s.object({ title: s.string(), lead: s.string() }));
