import { c } from "@/val.config";
import { schema } from "./authors.val";

export default c.define("/content/authors.fr_fr.val.ts", schema, {
  ada: { name: "Ada Berg", bio: "Torréfie du café depuis 2009." },
  noor: { name: "Noor Aziz", bio: "Forme nos baristas." },
});
