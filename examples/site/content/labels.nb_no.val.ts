import { c } from "@/val.config";
import { schema } from "./labels.val";

export default c.define("/content/labels.nb_no.val.ts", schema, {
  greeting: "Velkommen tilbake, {name}!",
  cart_one: "{count} vare i kurven",
  cart_other: "{count} varer i kurven",
  checkout: "Til kassen",
});
