// The guide's shop in three languages, with the recipes of docs/launch.md.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli, eslintConfig, settingsBlock } from "../support/cli.js";
import { CHECKOUT, readTree, writeTree } from "../support/folders.js";
import { APP_FILES, brief, lint } from "../support/lint.js";
import { buildAndServe, siteWithPackages, typeErrors } from "../support/next.js";
import { validateWithVal } from "../support/real-val.js";
import { edit } from "../support/sites.js";

const SITE = "https://shop.example";
const fixture = (name) => readTree(path.join(CHECKOUT, "tests/fixtures", name));
const RECIPES = Object.fromEntries(
  [
    ...fs
      .readFileSync(path.join(CHECKOUT, "docs/launch.md"), "utf8")
      .matchAll(/```tsx?\n\/\/ (\S+)\n(.*?)```/gs),
  ].map(([, name, code]) => [name, code]),
);
const pagesOf = (locale) => `app/(${locale})/${locale.slice(0, 2)}/products/[sku]/page.val.ts`;
const picture = (head) => `import { ImageResponse } from "next/og";
${head}
export default function Image() {
  return new ImageResponse(<p>Shop</p>, { width: 60, height: 30 });
}\n`;

function shop() {
  const files = fixture("small-shop");
  return {
    ...edit(files, {
      "app/products/[sku]/page.val.ts": [
        `"/products/mug"`,
        `"/products/plate": { title: "A plate" },\n  "/products/mug"`,
      ],
      "app/layout.tsx": [
        "export default",
        `export const metadata = { metadataBase: new URL("${SITE}"), openGraph: { siteName: "Shop" } };\n\nexport default`,
      ],
    }),
    "val.config.ts": files["val.config.ts"].replace(/export type.*\n/, ""),
    "val.modules.ts": files["val.modules.ts"].replace("@valbuild/next", "@valbuild/core"),
    "tsconfig.json": fixture("untranslated")["tsconfig.json"].replace("./src/*", "./*"),
    "val.rsc.ts": fixture("untranslated")["src/val/readers.ts"],
    "app/page.tsx": "export default function Home() {\n  return <h1>Shop</h1>;\n}\n",
    "app/opengraph-image.tsx": picture(""),
    "app/products/icon.tsx": picture(
      `export const generateImageMetadata = () => [{ id: "small" }];`,
    ),
    "app/products/sitemap.ts": `export const generateSitemaps = async () => [{ id: 0 }];\nexport default function sitemap() {\n  return [];\n}\n`,
  };
}

const linksIn = (html, pattern) =>
  Object.fromEntries(
    [...html.matchAll(pattern)].map(({ groups: { tag, url } }) => [tag, decodeURI(url)]),
  );
const HREFLANG = /<(?:xhtml:)?link rel="alternate" hreflang="(?<tag>[^"]+)" href="(?<url>[^"]+)"/gi;
const SWITCHER = /<a href="(?<url>[^"]+)" hrefLang="(?<tag>[^"]+)"/g;

test.each([
  ["with", "/en"],
  ["without", ""],
])(
  "a shop goes live in three languages, %s a prefix for English",
  { timeout: 600_000 },
  async (_, en) => {
    const settings = { segments: { en_us: en.slice(1) } };
    const cwd = siteWithPackages({ ...shop(), ...eslintConfig(settingsBlock(settings)) });
    const must = async (line) =>
      expect(await cli(cwd, line.split(" "))).toMatchObject({ status: 0, stderr: "" });
    const change = (name, before, after) =>
      writeTree(cwd, { [name]: edit(readTree(cwd), { [name]: [before, after] })[name] });
    await must("split en_us --pages");
    await must("add fr_fr ar_eg");
    change(pagesOf("fr_fr"), "products/mug", "products/tasse-à-thé");
    await must(`alternates --url ${SITE}`);
    change(pagesOf("ar_eg"), "/ar/products/mug", "/ar/products/كوب");
    const arabic = readTree(cwd)[pagesOf("ar_eg")];
    writeTree(cwd, {
      ...RECIPES,
      [pagesOf("ar_eg")]: arabic.replace(/"\/ar\/products\/plate": \{[^}]*\},/, ""),
    });
    if (en) change("next.config.mjs", `{ source: "/", destination: "/en", permanent: false },`, "");
    expect(await typeErrors(cwd)).toBe("");
    expect((await validateWithVal(readTree(cwd))).errors).toEqual([]);
    expect(brief(await lint(cwd, { settings, config: [APP_FILES] }))).toEqual([
      `${pagesOf("ar_eg")} no-missing-keys`,
    ]);

    const get = await buildAndServe(cwd);
    const products = [
      {
        "en-US": `${en}/products/mug`,
        "fr-FR": "/fr/products/tasse-à-thé",
        "ar-EG": "/ar/products/كوب",
      },
      { "en-US": `${en}/products/plate`, "fr-FR": "/fr/products/plate" },
    ];
    const homes = { "en-US": en || "/", "fr-FR": "/fr", "ar-EG": "/ar" };
    const sitemap = (await get("/sitemap.xml")).html.split("<url>").slice(1);
    expect(sitemap).toHaveLength(8);
    for (const versions of [homes, ...products]) {
      const whole = Object.entries({ ...versions, "x-default": versions["en-US"] }).map(
        ([tag, url]) => [tag, SITE + url],
      );
      for (const [tag, url] of Object.entries(versions)) {
        const { status, html, isStatic } = await get(encodeURI(url));
        expect([url, status]).toEqual([url, 200]);
        expect(html).toContain(
          `<html lang="${tag.slice(0, 2)}" dir="${tag === "ar-EG" ? "rtl" : "ltr"}"`,
        );
        const entry = sitemap.find((xml) => xml.includes(`<loc>${SITE}${encodeURI(url)}</loc>`));
        expect(linksIn(entry, HREFLANG)).toEqual(Object.fromEntries(whole));
        if (versions === homes) {
          expect(isStatic).toBe(true);
          const image = new URL(/og:image" content="([^"]+)/.exec(html)[1]).pathname;
          expect([image, (await get(image)).status]).toEqual([image, 200]);
          continue;
        }
        expect(html).toContain(`<link rel="canonical" href="${SITE}${encodeURI(url)}"`);
        expect([linksIn(html, HREFLANG), linksIn(html, SWITCHER)]).toEqual([
          Object.fromEntries(whole),
          versions,
        ]);
      }
    }

    for (const url of ["/products/sitemap/0.xml", "/products/icon/small"]) {
      const first = await get(url);
      expect([url, (first.location ? await get(first.location) : first).status]).toEqual([
        url,
        200,
      ]);
    }
    expect((await get("/", { "accept-language": "de,fr-CA;q=0.8,en;q=0.5" })).location).toMatch(
      /\/fr$/,
    );
    expect((await get("/fr/no/such/page")).status).toBe(404);
    expect((await get("/fr/prices")).html).toMatch(/1\s234,50\s€, 31 janvier 2026/);
  },
);
