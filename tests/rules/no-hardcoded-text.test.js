import { APP_FILES } from "../support/lint.js";
import { scenarios } from "../support/scenarios.js";
import { ui } from "../support/sites.js";

const file = "app/[locale]/page.tsx";
const inFile = (code, ats = [], name = file) => ({
  files: {
    ...ui(),
    "ui.locales.ts": `import en from "./ui.en_us.val";\nimport fr from "./ui.fr_fr.val";\nexport default { en, fr };`,
    [name]: code,
  },
  config: [APP_FILES],
  reports: ats.map((at) => ({ file: name, at, id: "hardcoded" })),
});
const jsx = (code, ...ats) => inFile(`export default ({ a, locale }) => ${code};`, ats);

scenarios(
  "no-hardcoded-text",
  {
    reports: {
      text: jsx("<p> Author: {a}</p>", "Author:"),
      attributes: jsx(
        `<input placeholder="Search" aria-label={"Find"} className="big box" />`,
        `"Search"`,
        `"Find"`,
      ),
      "both branches": jsx(
        `<p>{a === "on" ? "Open" : \`Shut \${a}\`}</p>`,
        `"Open"`,
        "`Shut ${a}`",
      ),
      metadata: inFile(
        `export const metadata = { title: { template: "%s | Shop" }, robots: "noindex" };`,
        [`"%s | Shop"`],
      ),
      "a component that reads a map": inFile(
        `import ui from "./ui.locales";\nexport default () => <p>Hello {ui}</p>;`,
        ["Hello"],
        "Top.tsx",
      ),
    },
    accepts: {
      "signs, entities and addresses": jsx("<p>&nbsp;{a} – 12 &copy; <a>hi@a.example</a></p>"),
      "code, and what names its language": jsx(
        `<><code>npm test</code><a lang="fr">Français</a><b translate="no">Acme</b></>`,
      ),
      "text that is picked by locale": jsx(`<p>{locale === "fr" ? "Oui" : "Yes"}</p>`),
      "text after a return for one locale": jsx(
        `{ if (locale === "fr") return <p>Oui</p>; return <p>Yes</p>; }`,
      ),
      "a unit, and a switcher's labels": jsx("<p>{a} kg <b>FR</b> <b>Français</b> | English</p>"),
      "a component that only an index file leads to": {
        files: {
          ...ui(),
          [file]: `import { Card } from "../../parts";\nexport default () => <Card />;`,
          "parts/index.ts": `export { Card } from "./card";\nexport { Admin } from "./admin";`,
          "parts/card.tsx": "export const Card = () => <p>Hello</p>;",
          "parts/admin.tsx": "export const Admin = () => <p>Studio</p>;",
        },
        config: [APP_FILES],
        reports: [{ file: "parts/card.tsx", at: "Hello" }],
      },
      "a file outside the locale's route": inFile(
        "export default () => <p>Studio</p>;",
        [],
        "app/admin/page.tsx",
      ),
      "an allowed text": {
        ...jsx("<p>© Acme</p>"),
        rules: { "no-hardcoded-text": ["error", { allow: ["Acme"] }] },
      },
    },
  },
  { "no-hardcoded-text": "error" },
);
