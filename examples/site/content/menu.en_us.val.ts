import { c } from "@/val.config";
import { schema } from "./menu.val";

export default c.define("/content/menu.en_us.val.ts", schema, [
  { label: "About us", href: "/en/about" },
  { label: "Contact", href: "/en/contact" },
]);
