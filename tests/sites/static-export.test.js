import path from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.js";
import { CHECKOUT, readTree, writeTree } from "../support/folders.js";
import { build, siteWithPackages } from "../support/next.js";

const LIGHT = "src/app/(site)/lights/[name]/page.tsx";
const FRENCH_LIGHTS = "src/app/(fr_fr)/fr/(site)/lights/[name]/page.val.ts";
const NEEDS_A_SERVER = /proxy\.ts|route\.ts|account|\(val\)/;

function exportedSite() {
  const files = readTree(path.join(CHECKOUT, "tests/fixtures/untranslated"));
  return {
    ...Object.fromEntries(Object.entries(files).filter(([name]) => !NEEDS_A_SERVER.test(name))),
    "next.config.mjs": 'export default { output: "export" };\n',
    [LIGHT]: `${files[LIGHT].replace("{ fetchValRoute }", "{ fetchVal, fetchValRoute }")}
export async function generateStaticParams() {
  const pages = await fetchVal(pageVal);
  return Object.keys(pages).map((url) => ({ name: url.split("/")[2] }));
}
`,
    "src/app/help/[[...topic]]/layout.tsx": `import { fetchVal } from "@/val/readers";
import helpVal from "./page.val";

export const generateStaticParams = async () =>
  Object.keys(await fetchVal(helpVal)).map((url) => ({ topic: url.split("/").slice(2) }));

export default function HelpLayout({ children }: { children: React.ReactNode }) {
  return children;
}
`,
  };
}

test(
  'a site with output: "export" builds each page of each locale',
  { timeout: 600_000 },
  async () => {
    const cwd = siteWithPackages(exportedSite());
    const split = await cli(cwd, ["split", "en_us", "--pages"]);
    expect(split).toMatchObject({ status: 0, stderr: "" });
    expect(split.stdout).toMatch(
      /Have your host apply these:\n.*source: "\/", destination: "\/en"/,
    );
    expect(split.stdout).not.toMatch(/The keys of this page|This reads URLs/);
    expect(await cli(cwd, ["add", "fr_fr"])).toMatchObject({ status: 0, stderr: "" });
    const french = readTree(cwd)[FRENCH_LIGHTS].replaceAll("/south", "/sud");
    writeTree(cwd, { [FRENCH_LIGHTS]: french.replace("The south light", "Le phare du sud") });

    await build(cwd);
    const out = readTree(path.join(cwd, "out"));
    const pages = (locale, south) =>
      ["", "/contact", "/help", "/help/tickets", "/lights/north", `/lights/${south}`].map(
        (url) => `${locale}${url}.html`,
      );
    expect(
      Object.keys(out)
        .filter((name) => /^(?:en|fr)\b.*\.html$/.test(name))
        .sort(),
    ).toEqual([...pages("en", "south"), ...pages("fr", "sud")].sort());
    expect(out["en/lights/south.html"]).toMatch(/<html lang="en".*>The south light<\/h1>/s);
    expect(out["fr/lights/sud.html"]).toMatch(/<html lang="fr".*>Le phare du sud<\/h1>/s);
    expect(out["404.html"]).toContain("Lost at sea");
    expect(out).toHaveProperty(["lights/chart.txt"]);
  },
);
