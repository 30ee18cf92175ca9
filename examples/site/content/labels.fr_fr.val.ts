import { c } from "@/val.config";
import { schema } from "./labels.val";

export default c.define("/content/labels.fr_fr.val.ts", schema, {
  greeting: "Bon retour, {name} !",
  cart_one: "{count} article dans votre panier",
  cart_other: "{count} articles dans votre panier",
  checkout: "Commander",
});
