import { APP_FILES } from "../support/lint.js";
import { scenarios } from "../support/scenarios.js";
import { translated, ui } from "../support/sites.js";

const ENGLISH = `import ui from "@/ui.en_us.val";\n`;
const app = (name, code = `${ENGLISH}use(ui);`, files = ui()) => ({
  config: [APP_FILES],
  files: { ...files, [name]: code },
});
const reported = (name, code) => ({
  ...app(name, code),
  reports: [{ file: name, at: `"@/ui.en_us.val"`, id: "fixed", says: ["fr_fr"] }],
});

scenarios("no-fixed-locale", {
  reports: {
    "a component": reported("Menu.tsx", `${ENGLISH}export default () => <Nav items={ui} />;`),
    "a lazy import": reported("a.ts", `import("@/ui.en_us.val");`),
    "a re-export": reported("a.ts", `export { default } from "@/ui.en_us.val";`),
    "a route called test": reported("app/test/page.tsx"),
    "a file of another locale": reported("app/fr/page.tsx"),
  },
  accepts: {
    "a type": app("a.ts", `${ENGLISH}export type Ui = typeof ui;`),
    "a test": app("a.test.ts"),
    "a story": app("Menu.stories.tsx"),
    "a folder of that locale": app("app/(en)/page.tsx"),
    "a name with that locale": app("FooterEn.tsx"),
    "a fallback beside a template": app(
      "a.ts",
      `${ENGLISH}import(\`@/ui.\${l}.val\`).catch(() => ui);`,
    ),
    "a family of one locale": app(
      "a.ts",
      undefined,
      translated("ui", { schema: "s.number()", en_us: "1" }),
    ),
  },
});
