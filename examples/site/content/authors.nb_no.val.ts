import { c } from "@/val.config";
import { schema } from "./authors.val";

export default c.define("/content/authors.nb_no.val.ts", schema, {
  ada: { name: "Ada Berg", bio: "Har brent kaffe siden 2009." },
  noor: { name: "Noor Aziz", bio: "Lærer opp baristaene våre." },
});
