// What `split --pages` must not break on an ordinary Next.js site.
import path from "node:path";
import { pathToRegexp } from "path-to-regexp";
import { describe, expect, test } from "vitest";
import { eslintConfig, settingsBlock } from "../support/cli.js";
import { mustRun } from "../support/commands.js";
import { CHECKOUT } from "../support/folders.js";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { BLOG_APP, EMPTY_PAGE, site, valFile, valModule } from "../support/sites.js";

const SITE = { ...BLOG_APP, "app/account/page.tsx": EMPTY_PAGE };
const NO_PREFIX = eslintConfig(settingsBlock({ segments: { en_us: "" } }));
const SPLIT = ["split", "en_us", "--pages"];
const open = (files) => createProject(site({ ...SITE, ...files }));

async function split(files) {
  const project = open(files);
  const said = await project.must(...SPLIT);
  return { project, said, files: project.files() };
}

describe("the proxy", () => {
  const matching = (matcher) => ({
    "proxy.ts": `export function proxy() {}\nexport const config = { matcher: ${JSON.stringify(matcher)} };`,
  });
  const checking = (code) => ({
    "middleware.ts": `export function middleware({ nextUrl: { pathname }, url }) {\n  ${code}\n}`,
  });

  test.each([
    [
      "a matcher",
      matching("/account/:path*"),
      `proxy.ts:2: The matcher has /account, and not /en/account. Add "/:locale/account/:path*"`,
    ],
    ["one page of a route", matching(["/blog/secret"]), "/en/blog/secret"],
    ["a page that it leaves out", matching("/((?!account).*)"), "leaves out /account"],
    [
      "a check in its code",
      checking(`if (pathname.startsWith("/account")) deny();`),
      "middleware.ts:2",
    ],
    [
      "a segment in its code",
      checking(`if (pathname.split("/")[1] === "account") deny();`),
      "middleware.ts:2",
    ],
    [
      "a fallback rewrite",
      {
        "next.config.js": `module.exports = { rewrites: () => ({ fallback: [{ source: "/:path*", destination: "https://a.example" }] }) };`,
      },
      "next.config.js:1",
    ],
    [
      "a pattern in its code",
      checking(`if (/^\\/account/.test(pathname)) deny();`),
      "middleware.ts:2",
    ],
  ])("stops split with %s, unless it is forced", async (_, files, said) => {
    const project = open(files);
    const before = project.files();
    expect(await project.run(...SPLIT)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(said),
    });
    expect(project.files()).toEqual(before);
    expect(await project.must(...SPLIT, "--force")).toContain(said);
  });

  test.each([
    ["all pages", matching("/((?!api|_next).*)")],
    ["no page", matching("/api/:path*")],
    [
      "both forms in its code",
      checking(`createRouteMatcher(["/account(.*)", "/:locale/account(.*)"]);`),
    ],
    ["a place to go to", checking(`return redirect(new URL("/account", url));`)],
  ])("may name %s", async (_, files) => {
    expect((await split(files)).files).toHaveProperty(["app/[locale]/account/page.tsx"]);
  });

  test("is named where it cannot be followed", async () => {
    expect((await split(checking("pathname.startsWith(process.env.ADMIN);"))).said).toContain(
      "middleware.ts:1: Check",
    );
  });

  test("stops add where the new locale would be open", async () => {
    const { project } = await split(matching(["/account", "/en/account"]));
    expect(await project.run("add", "fr_fr")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("not /fr/account"),
    });
  });
});

test("a route that begins with a parameter keeps its URLs, and catches no other", async () => {
  const { project } = await split({
    ...NO_PREFIX,
    "app/[slug]/page.tsx": EMPTY_PAGE,
    "app/feed/route.ts": "",
  });
  await project.must("add", "fr_fr", "pt_br", "pt_pt");
  const { default: config } = await import(path.join(project.cwd, "next.config.mjs"));
  const rules = await config.rewrites();
  const urls = ["/about", "/fresh", "/blog/b", "/fr", "/pt-br", "/feed"];
  expect(urls.filter((url) => rules.some(({ source }) => pathToRegexp(source).test(url)))).toEqual([
    "/about",
    "/fresh",
    "/blog/b",
  ]);
  expect(project.files()["val.locales.ts"]).toContain(
    `{ en_us: "", pt_br: "pt-br", pt_pt: "pt-pt" }`,
  );
});

test("the redirects join those of next.config, or are printed", async () => {
  const own = `const config = {\n  async redirects() {\n    return [{ source: "/old", destination: "/account", permanent: true }];\n  },\n};\nmodule.exports = withPlugin(config);\n`;
  expect((await split({ "next.config.js": own })).files["next.config.js"]).toMatch(
    /"\/old", destination: "\/en\/account".*source: "\/", destination: "\/en"/,
  );
  expect((await split({ "next.config.js": "module.exports = () => ({});" })).said).toContain(
    `{ source: "/", destination: "/en", permanent: false }`,
  );
});

test("a link to a page without a module gets its reader's locale, and is reported without it", async () => {
  const { project } = await split({
    "public/blog/a.pdf": "",
    ...valModule(
      "menu.val.ts",
      "s.object({ text: s.string(), url: s.string(), href: s.string() })",
      `{ text: "Menu", url: "/blog/a.pdf", href: "/account" }`,
    ),
  });
  await project.must("add", "fr_fr");
  expect(project.content("menu.fr_fr.val.ts")).toMatchObject({
    url: "/blog/a.pdf",
    href: "/fr/account",
  });
  project.edit({ "menu.fr_fr.val.ts": ["/fr/account", "/en/account"] });
  expect(await lint(project.cwd)).toMatchObject([{ rule: "route-same-locale" }]);
});

test("a locale that the site served before gets the source's module", async () => {
  const project = createProject(
    site({
      ...valModule("home.val.ts", "s.string()", `"Hello"`),
      "app/[locale]/page.tsx": `import home from "@/home.val";\nexport default async ({ params }) => fetchVal(home);\n`,
    }),
  );
  await project.must("split", "en_us");
  const { pick } = await import(path.join(project.cwd, "val.locales.ts"));
  expect(
    ["de", "fr-FR", "fr"].map((locale) => pick({ en_us: "English", fr_fr: "French" }, { locale })),
  ).toEqual(["English", "French", "French"]);
});

test("an unknown prefix is a 404 on the server, and lets client components draw the 404 page", async () => {
  const { project } = await split({
    "node_modules/next": { link: path.join(CHECKOUT, "node_modules/next") },
  });
  const { pick, forLocale } = await import(path.join(project.cwd, "val.locales.ts"));
  const modules = { en_us: "English", fr_fr: "French" };
  expect(["xx", "fr", undefined].map((locale) => pick(modules, { locale }))).toEqual([
    "English",
    "French",
    "English",
  ]);
  expect(await forLocale(modules, { locale: "fr" })).toBe("French");
  await expect(forLocale(modules, { locale: "xx" })).rejects.toThrow("404");
});

test("paths are resolved, and an added parameter hides no other", async () => {
  const { files } = await split({
    ...valModule("home.val.ts", "s.string()", `"Hello"`),
    "parts/a.css": "",
    "app/blog/parts/a.css": "",
    "app/blog/logo.svg": "",
    "app/blog/notes.md": "",
    "lib/x.ts": `import "@/parts/a.css";\nimport "@/app/blog/logo.svg?url";\nreadFileSync(process.cwd() + "/app/blog/notes.md");\n`,
    "all.css": `@import "./app/blog/parts/a.css";`,
    "app/page.tsx": `"use cache";\nimport home from "@/home.val";\nconst params = 1;\nexport default async function Page() {\n  return [await fetchVal(home), params];\n}\n`,
  });
  expect(files).toMatchObject({
    "lib/x.ts": `import "@/parts/a.css";\nimport "@/app/[locale]/blog/logo.svg?url";\nreadFileSync(process.cwd() + "/app/[locale]/blog/notes.md");\n`,
    "all.css": `@import "./app/[locale]/blog/parts/a.css";`,
  });
  expect(files["app/[locale]/page.tsx"]).toMatch(
    /^"use cache";.*forLocale\(homeLocales, routeParams\)\), params\]/s,
  );
});

test("stale paths and URLs are named, and code samples are not", async () => {
  const { said } = await split({
    ".storybook/main.js": `export default { stories: ["../app/blog/**/*.stories.tsx"] };`,
    "tailwind.config.js": `export default { content: ["./app/**/*.tsx",\n"./app/*.tsx"] };`,
    "lib/actions.ts": `revalidatePath(\`/blog/\${slug}\`);\nexport const alternates = { canonical: "https://a.example/account" };\n"a/b".split("/");`,
    "README.md": "Edit `app/page.tsx`.\n\n```sh\ncat app/blog/a\n```\n",
  });
  expect(said.match(/\S+:\d+(?=: )/g).sort()).toEqual([
    ".storybook/main.js:1",
    "lib/actions.ts:1",
    "lib/actions.ts:2",
    "tailwind.config.js:2",
  ]);
});

test("a module that is exported by name and refers to itself gets a second file", async () => {
  const project = createProject(
    site({
      "a.val.ts":
        valFile(`const schema = s.record(s.object({ text: s.string(), get next() { return s.keyOf(a); } }));
const a = c.define("/a.val.ts", schema, { one: { text: "One", next: "one" } });\nexport default a;`),
    }),
  );
  await project.must("split", "en_us");
  await project.must("add", "fr_fr");
  expect(project.files()["a.fr_fr.self.val.ts"]).toContain(`from "./a.fr_fr.val"`);
  expect(await lint(project.cwd)).toEqual([]);
});

test("what is written is formatted with the site's Prettier, and a dirty git tree is named", async () => {
  const project = open({
    ".prettierrc": `{ "semi": false, "singleQuote": true }`,
    "node_modules/prettier": { link: path.join(CHECKOUT, "node_modules/prettier") },
  });
  const prettier = (flag) =>
    mustRun(process.execPath, ["node_modules/prettier/bin/prettier.cjs", flag, "."], {
      cwd: project.cwd,
    });
  await prettier("--write");
  await mustRun("git", ["init", "-q"], { cwd: project.cwd });
  expect(await project.must(...SPLIT)).toMatch(/^This git tree has uncommitted changes/);
  await project.must("add", "fr_fr");
  expect(await prettier("--check")).toContain("All matched files");
});

test("--pages says why it moves no route", async () => {
  expect(
    await createProject(site(valModule("a.val.ts", "s.string()", `"Hello"`))).must(...SPLIT),
  ).toContain("The routes were not moved, since the site has no page");
});

test("the site's own rules hold under each locale, and its rewrites keep their URLs", async () => {
  const { project } = await split({
    "public/blog/a.txt": "",
    "next.config.mjs": `export default {
  redirects: () => [{ source: "/account/:path*", missing: [{ type: "cookie", key: "user" }], destination: "/" }],
  rewrites: () => [{ source: "/blog/rss", destination: "/api/rss" }],
};`,
  });
  await project.must("add", "fr_fr");
  const rules = (await import(path.join(project.cwd, "next.config.mjs"))).default.redirects();
  const ruleFor = (url) => rules.find(({ source }) => pathToRegexp(source).test(url));
  for (const url of ["/account", "/en/account", "/fr/account/a"])
    expect(ruleFor(url)).toHaveProperty("missing");
  expect(["/blog/rss", "/blog/a.txt", "/blog/llms.txt"].filter(ruleFor)).toEqual([
    "/blog/llms.txt",
  ]);
});

test("add takes no prefix that a page has", async () => {
  const { project } = await split({ ...NO_PREFIX, "app/it/page.tsx": EMPTY_PAGE });
  expect(await project.run("add", "it_it")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a page at /it"),
  });
});

describe("a page's own generateStaticParams", () => {
  const PATH = "app/[locale]/blog/[slug]/page.tsx";
  const withCode = (code, more) =>
    split({
      ...valModule(
        "menu.val.ts",
        "s.object({ label: s.string(), to: s.route() })",
        `{ label: "Go", to: "/blog/a" }`,
      ),
      "app/blog/[slug]/page.tsx": `import pageVal from "./page.val";\nimport menuVal from "../../../menu.val";\n${EMPTY_PAGE}${code}\n`,
      ...more,
    });
  const staticParams = (body, props = "") =>
    `export async function generateStaticParams(${props}) { ${body} }`;
  const KEYS = "return Object.keys(await fetchVal(pageVal));";

  test.each([
    staticParams(KEYS),
    staticParams(KEYS, "{ params: { topic } }"),
    staticParams("return fetchVal(pageVal).then(Object.keys);"),
    staticParams("return (await fetchValRoute(pageVal, { slug })) ? [{ slug }] : [];"),
    staticParams("return Object.keys(val.unstable_getUnpatchedUnencodedVal(pageVal));"),
    staticParams(`return (await fetchVal(menuVal)).to.replace("/blog/", "");`),
  ])("gets its locale's content without the prefix: %s", async (code) => {
    const { said, files } = await withCode(code);
    expect(files[PATH]).toMatch(
      /withoutPrefix\([\w.]+\(await forLocale\(\w+, params\).*\), params\)/,
    );
    expect(said).not.toMatch(/page\.tsx:\d/);
  });

  test.each([
    [
      "a helper of its own",
      `const keys = async () => { ${KEYS} };\n${staticParams("return keys();")}`,
    ],
    ["a type", `export const generateStaticParams: Lister = async () => { ${KEYS} };`],
    [
      "a caller in another file",
      staticParams(KEYS),
      {
        "app/sitemap.ts": `import { generateStaticParams } from "./blog/[slug]/page";\nexport default () => generateStaticParams();`,
      },
    ],
  ])("with %s gets the source's content without the prefix", async (_, code, more) => {
    const { said, files } = await withCode(code, more);
    expect(files[PATH]).toContain("withoutPrefix(fetchVal(pageVal))");
    expect(files[PATH]).not.toContain("params }");
    expect(said).toMatch(/page\.tsx:\d+: This code does not know the reader's locale/);
  });

  test.each([
    `export const keys = async () => { ${KEYS} };\n${staticParams("return keys();")}`,
    `import { keys } from "../../../keys";\n${staticParams("return keys();")}`,
    `export { keys as generateStaticParams } from "../../../keys";`,
    staticParams(`return Object.keys(await fetchVal((await import("./page.val")).default));`),
  ])("is named where other code may need the prefix: %s", async (code) => {
    const { said, files } = await withCode(code, {
      "keys.ts": `import pageVal from "./app/blog/[slug]/page.val";\nexport async function keys() { ${KEYS} }`,
    });
    expect(files[PATH] + files["keys.ts"]).not.toContain("withoutPrefix");
    expect(files["val.locales.ts"]).toContain("export function withoutPrefix");
    expect(said).toMatch(
      /page\.tsx:\d+: This reads URLs through .* withoutPrefix\(\) of val\.locales\.ts/,
    );
  });
});

test("code that calls a page is named when the page gets params", async () => {
  const { said } = await split({
    "app/blog/[slug]/page.tsx": `import pageVal from "./page.val";\nexport default async function Post() { return fetchVal(pageVal); }`,
    "app/account/page.tsx": `import Post from "../blog/[slug]/page";\nexport default function Page() { return <Post />; }`,
  });
  expect(said).toContain("account/page.tsx:1: Post now takes the prop params");
});

test("code that gives a page its own params is named", async () => {
  const { said } = await split({
    "app/blog/[slug]/page.tsx": `import pageVal from "./page.val";\nexport default async function Post({ params }) { return fetchValRoute(pageVal, params); }`,
    "app/account/page.tsx": `import Post from "../blog/[slug]/page";\nexport default function Page() { return <Post params={{ slug: "a" }} />; }`,
  });
  expect(said).toContain("account/page.tsx:1: Post now reads the locale from its params");
});

test("add says that a host's redirect must leave out the new prefix", async () => {
  const { project } = await split({
    "next.config.mjs": 'export default { output: "export" };\n',
    "app/[topic]/page.tsx": EMPTY_PAGE,
  });
  expect(await project.must("add", "fr_fr")).toMatch(/your host.*\(\?:en\|fr\)/);
});

test("settings count in a config that does not have the preset", async () => {
  const { files } = await split({
    "eslint.config.mjs": `export default [${JSON.stringify({ settings: { "val-locales": { segments: { en_us: "" } } } })}];`,
  });
  expect(files).toHaveProperty(["app/(en_us)/blog/[slug]/page.val.ts"]);
});
