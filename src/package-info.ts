import { readFileSync } from "node:fs";

const PACKAGE_JSON = new URL("../package.json", import.meta.url);

export const { name, version } = JSON.parse(readFileSync(PACKAGE_JSON, "utf8")) as {
  name: string;
  version: string;
};

export const NAMESPACE = "val-locales";

/** The pages ship in the package, so a link shows the installed version and works offline. */
export function docsUrl(rule: string): string {
  return new URL(`docs/rules/${rule}.md`, PACKAGE_JSON).href;
}
