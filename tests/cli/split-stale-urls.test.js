// `split --pages` names the code and the config that count on a page's old URL.
import { expect, test } from "vitest";
import { eslintConfig, settingsBlock } from "../support/cli.js";
import { createProject } from "../support/project.js";
import { BLOG_APP, EMPTY_PAGE, site } from "../support/sites.js";

const SITE = {
  ...BLOG_APP,
  "app/shop/[topic]/sale/[id]/page.tsx": EMPTY_PAGE,
  "app/feeds/route.ts": "export function GET() {}",
};

const split = (files) =>
  createProject(site({ ...SITE, ...files })).must("split", "en_us", "--pages");

/** The lines of a file that `split` lists. */
async function listed(name, lines) {
  const said = await split({ [name]: lines.join("\n") });
  return lines.filter((_, index) => said.includes(`${name}:${index + 1}: `));
}

test.each([
  [
    "lib/nav.ts",
    [
      `links.filter(({ href }) => href.startsWith("/blog"));`,
      `here.replace("/blog/", "");`,
      String.raw`/^\/blog\/(.+)/.test(here);`,
      `here.includes("/shop/tea/sale");`,
      `link.href === "/";`,
      `link.href.split("/")[2];`,
      `const [, section] = pathname.split("/");`,
      `url.split("/").filter(Boolean)[0];`,
      `location.pathname.slice(1);`,
    ],
    [
      `here.startsWith("/blogroll");`,
      `here.includes("/shop/tea/other");`,
      `fetch("/feeds");`,
      "`/blog/${name}.png`;",
      `link.href.split("/").pop();`,
      `link.href.split("/").filter(Boolean).at(-1);`,
      `mimeType.split("/")[1];`,
      `url.slice(0, 20);`,
    ],
  ],
  ["lib/section.ts", [`const here = usePathname(), top = here.split("/")[1];`], []],
  ["app/robots.ts", [`export default () => ({ rules: { disallow: "/blog/" } });`], []],
  ["public/robots.txt", ["Disallow: /blog/", "Disallow: /blog/a"], ["Allow: /", "Allow: /feeds"]],
  ["public/_headers", ["/blog/*", "/shop/:topic/*"], ["/*", "/fonts/*"]],
  ["vercel.json", [`{ "headers": [{ "source": "/blog/(.*)" }] }`], []],
  [
    "nginx.conf",
    ["location ~ ^/(feeds|blog) {}", "location ~ ^/blog/ {}"],
    ["location ~ ^/(feeds|fonts) {}"],
  ],
  ["lib/tabs.ts", ["useSelectedLayoutSegment();"], ["usePathname() === href;"]],
  ["notes/post.md", ["Read [this](/blog/a)."], ["The posts are under /blog/a and /blog."]],
  [".gitignore", [], ["/blog"]],
])("in %s", async (name, stale, sound) => {
  expect(await listed(name, [...stale, ...sound])).toEqual(stale);
});

test("a cut is named in a page, and not in its generateStaticParams", async () => {
  const slugs = `Object.keys(await fetchVal(pageVal)).map((key) => key.split("/")[2])`;
  const project = createProject(
    site({
      ...SITE,
      "app/blog/[slug]/page.tsx": `import pageVal from "./page.val";
const slugs = async () => ${slugs};
export async function generateStaticParams() { return slugs(); }
export default async function Page() { return ${slugs}; }`,
    }),
  );
  const said = await project.must("split", "en_us", "--pages");
  const lines = project.files()["app/[locale]/blog/[slug]/page.tsx"].split("\n");
  const cuts = [...said.matchAll(/page\.tsx:(\d+): This takes a part/g)];
  expect(cuts.map(([, line]) => lines[line - 1])).toEqual([
    expect.stringContaining("function Page"),
  ]);
});

test("what is left is listed by file and line", async () => {
  const code = `${"\n".repeat(8)}href.split("/")[1];\nhere.startsWith("/blog");`;
  const said = await split({ "b.ts": code, "a.ts": code });
  expect(said.match(/\S+:\d+(?=: )/g)).toEqual(["a.ts:9", "a.ts:10", "b.ts:9", "b.ts:10"]);
});

test("a line quotes a URL as it is written", async () => {
  const said = await split({
    "vercel.json": `{ "source": "/blog/(.*)" }`,
    "lib/share.ts": "copy(`${origin}/blog/a`);",
  });
  expect(said).toContain(`"/blog/(.*)"`);
  expect(said).toContain('"${origin}/blog/a"');
});

test("without a prefix, old URLs still hold, and a static page's own path has changed", async () => {
  const said = await split({
    ...eslintConfig(settingsBlock({ segments: { en_us: "" } })),
    "public/robots.txt": "Disallow: /blog/",
    "lib/nav.ts": `import { usePathname as useHere } from "next/navigation";\nuseHere() === href;`,
    "lib/meta.ts": `export const alternates = { canonical: "./" };`,
  });
  expect(said).toContain(`robots.txt:1: "/blog/" still holds for en_us, but other locales have`);
  expect(said).toContain("nav.ts:2: A static page of en_us is rendered with /en in this path");
  expect(said).toContain(`meta.ts:1: On a static page, "./" now gives a URL with /en`);
});
