import { c } from "@/val.config";
import { schema } from "./menu.val";

export default c.define("/content/menu.en_us.val.ts", schema, [
  { label: "About us", href: "/en_us/about" },
  { label: "Contact", href: "/en_us/contact" },
]);
