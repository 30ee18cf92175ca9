import { s } from "@/val.config";
import type authorsVal from "./authors.en_us.val";
import topics from "./topics.val";

// A function, so that each locale can pass in its own authors.
export const createSchema = (authors: typeof authorsVal) =>
  s.record(
    s.object({
      title: s.string(),
      author: s.keyOf(authors),
      topic: s.keyOf(topics),
      body: s.richtext({ style: { bold: true } }),
    }),
  );
