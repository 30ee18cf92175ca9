import { c } from "@/val.config";
import { schema } from "./authors.val";

export default c.define("/content/authors.en_us.val.ts", schema, {
  ada: { name: "Ada Berg", bio: "Has roasted coffee since 2009." },
  noor: { name: "Noor Aziz", bio: "Trains our baristas." },
});
