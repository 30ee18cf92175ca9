import { s } from "@/val.config";

export const schema = s.array(s.object({ label: s.string(), href: s.route() }));
