import { c } from "@/val.config";
import authors from "./authors.nb_no.val";
import { createSchema } from "./posts.val";

export default c.define("/content/posts.nb_no.val.ts", createSchema(authors), {
  "pour-over": {
    title: "Bedre håndbrygg",
    author: "noor",
    topic: "brewing",
    body: [
      {
        tag: "p",
        children: [
          "Begynn med ",
          { tag: "span", styles: ["bold"], children: ["ferske bønner"] },
          " og kvern dem grovt.",
        ],
      },
    ],
  },
  "light-roast": {
    title: "Derfor brenner vi lyst",
    author: "ada",
    topic: "roasting",
    body: [{ tag: "p", children: ["Lys brenning lar deg smake gården."] }],
  },
});
