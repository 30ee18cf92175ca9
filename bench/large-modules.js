// Writes sites whose size is in one module: linked pages, the items of a list, or locale records.
import { LOCALES, times, writeFile, writeSetUp } from "./project.js";

const HEAD = `import { c, nextAppRouter, s } from "@/val.config";\n`;
const TAGS = LOCALES.map((locale) =>
  locale.replace(/_\w+/, (end) => `-${end.slice(1).toUpperCase()}`),
);

const moduleCode = (name, schema, content, imports = "") =>
  `${HEAD}${imports}\nexport default c.define("/${name}.ts", ${schema}, ${content});\n`;
const lines = (count, line) => times(count, (n) => `  ${line(n)},\n`).join("");

function writeModules(root, modules) {
  for (const [name, parts] of Object.entries(modules))
    writeFile(root, `${name}.ts`, moduleCode(name, ...parts));
  writeSetUp(root, Object.keys(modules));
}

/** Each of these two writes a site in one language, for `split`. */
export function writeLinkedPages(root, count) {
  const page = (n) =>
    `"/page-${n}": { title: "The page ${n}", next: "/page-${(n * 7 + 1) % count}" }`;
  const schema = "s.router(nextAppRouter, s.object({ title: s.string(), next: s.route() }))";
  writeModules(root, { "app/[slug]/page.val": [schema, `{\n${lines(count, page)}}`] });
  writeFile(
    root,
    "app/layout.tsx",
    `export default function Layout({ children }) {
  return <html lang="en"><body>{children}</body></html>;
}\n`,
  );
  writeFile(
    root,
    "app/[slug]/page.tsx",
    `import { fetchValRoute } from "@/val/val.rsc";
import pageVal from "./page.val";

export default async function Page({ params }) {
  const page = await fetchValRoute(pageVal, params);
  return <h1>{page.title}</h1>;
}\n`,
  );
  writeFile(
    root,
    "val/val.rsc.ts",
    `import { initValRsc } from "@valbuild/next/rsc";

export const { fetchValRouteStega: fetchValRoute } = initValRsc();\n`,
  );
}

export function writeItems(root, count) {
  const item = (n) => `{ name: "The product ${n}", price: ${n} }`;
  const schema = "s.array(s.object({ name: s.string(), price: s.number() }))";
  writeModules(root, { "content/shop.val": [schema, `[\n${lines(count, item)}]`] });
}

/** Gives the module's path. Each record has a placeholder, and every tenth has a number. */
export function writeLocaleRecords(root, count, localeCount = TAGS.length) {
  const tags = TAGS.slice(0, localeCount);
  const text = (tag, n) => `The label ${n % 10 ? "here" : n} for {name} in ${tag}`;
  const record = (n) =>
    `label${n}: { ${tags.map((tag) => `"${tag}": "${text(tag, n)}"`).join(", ")} }`;
  writeModules(root, {
    "settings.val": ["s.settings()", JSON.stringify({ locales: { available: tags } })],
    "content/labels.val": [
      "s.record(s.record(s.locale(), s.string()))",
      `{\n${lines(count, record)}}`,
    ],
  });
  return "content/labels.val.ts";
}
