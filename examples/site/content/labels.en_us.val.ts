import { c } from "@/val.config";
import { schema } from "./labels.val";

export default c.define("/content/labels.en_us.val.ts", schema, {
  greeting: "Welcome back, {name}!",
  cart_one: "{count} item in your cart",
  cart_other: "{count} items in your cart",
  checkout: "Check out",
});
