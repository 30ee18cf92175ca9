import { s } from "@/val.config";

export const schema = s.record(s.string());
