import { s } from "@/val.config";

export const schema = s.record(s.object({ name: s.string().raw(), bio: s.string() }));
