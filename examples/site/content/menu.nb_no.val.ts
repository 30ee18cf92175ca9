import { c } from "@/val.config";
import { schema } from "./menu.val";

export default c.define("/content/menu.nb_no.val.ts", schema, [
  { label: "Om oss", href: "/nb/om-oss" },
  { label: "Kontakt", href: "/nb/contact" },
]);
