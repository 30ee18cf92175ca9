import { c } from "@/val.config";
import authors from "./authors.fr_fr.val";
import { createSchema } from "./posts.val";

export default c.define("/content/posts.fr_fr.val.ts", createSchema(authors), {
  "pour-over": {
    title: "Réussir son café filtre",
    author: "noor",
    topic: "brewing",
    body: [
      {
        tag: "p",
        children: [
          "Prenez des ",
          { tag: "span", styles: ["bold"], children: ["grains frais"] },
          " et moulez-les gros.",
        ],
      },
    ],
  },
  "light-roast": {
    title: "Pourquoi une torréfaction claire",
    author: "ada",
    topic: "roasting",
    body: [{ tag: "p", children: ["Une torréfaction claire révèle le terroir."] }],
  },
});
