import { c } from "@/val.config";
import authors from "./authors.en_us.val";
import { createSchema } from "./posts.val";

export default c.define("/content/posts.en_us.val.ts", createSchema(authors), {
  "pour-over": {
    title: "A better pour-over",
    author: "noor",
    topic: "brewing",
    body: [
      {
        tag: "p",
        children: [
          "Start with ",
          { tag: "span", styles: ["bold"], children: ["fresh beans"] },
          " and grind them coarsely.",
        ],
      },
    ],
  },
  "light-roast": {
    title: "Why we roast light",
    author: "ada",
    topic: "roasting",
    body: [{ tag: "p", children: ["A light roast lets you taste the farm."] }],
  },
});
