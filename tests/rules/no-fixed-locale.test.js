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

const nav = (code, layout = `import "@/Nav";\n`) =>
  app("Nav.tsx", code, {
    ...ui(),
    "app/[locale]/layout.tsx": layout,
    "app/[locale]/page.tsx": "",
    "app/[locale]/about/page.tsx": "",
    "app/feed/route.ts": "",
  });
const linking = (code, url) => ({
  ...nav(code),
  reports: [{ file: "Nav.tsx", at: `"${url}"`, id: "link" }],
});

scenarios("no-fixed-locale", {
  "reports a link": {
    "beside a switcher": linking(
      `<><a href="/en" /><a href="/fr" /><a href="/about" /></>;`,
      "/about",
    ),
    "without a locale": linking(`<a href="/about" />;`, "/about"),
    "with one": linking(
      `import Link from "next/link";\n<Link href={"/en/about#top"} />;`,
      "/en/about#top",
    ),
    "in a menu": linking(`[{ href: "/about" }].map((item) => <a href={item.href} />);`, "/about"),
  },
  "accepts a link": {
    "to what has no locale": nav(
      `<><a href="/feed" /><a href="/logo.png" /><a href="/nowhere" /></>;`,
    ),
    "in a switcher": nav(`<><a href="/en" /><a href="/fr" /></>;`),
    "that names its language": nav(`<a href="/fr/about" hrefLang="fr" />;`),
    "for one locale": nav(`locale === "fr" && <a href="/fr/about" />;`),
    "that another component may localize": nav(
      `import { Link } from "./navigation";\n<Link href="/about" />;`,
    ),
    "that gets its prefix later": nav(
      "[{ href: '/about' }].map(({ href }) => <a href={`/${prefix}${href}`} />);",
    ),
    "in a file that no route uses": nav(`<a href="/about" />;`, ""),
  },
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
