// The helper that an earlier `split` wrote finds no page whose slug a browser percent-encodes.
import { join } from "node:path";
import type { StringExpr } from "../../module/syntax/expr.js";
import { parametersIn } from "../../names/routes.js";
import type { Project } from "../../project/project.js";
import type { ValFile } from "../../project/val-file.js";
import { pageOf } from "./pages.js";

export function keysThatNeedDecoding(file: ValFile): StringExpr[] {
  const { routes } = file.member ?? {};
  const keys = routes ? (pageOf(file)?.urls.map(({ key }) => key) ?? []) : [];
  const isEncoded = (text: string): boolean => /[^!-~]/.test(text);
  const found = keys.filter(
    ({ value }) =>
      routes &&
      isEncoded(value) &&
      [...(parametersIn(routes.own, value)?.values() ?? [])].flat().some(isEncoded),
  );
  // A page that looks its content up in another way may decode it itself.
  const isReadByHelper = (name: string): boolean => {
    const read = /^(?:page|layout)\.[jt]sx?$/.test(name)
      ? file.project.disk.read(join(file.family.folder, name))
      : undefined;
    return (
      read !== undefined &&
      "text" in read &&
      /withoutLocale|useRouteParams/.test(read.text) &&
      !read.text.includes("decodeURI")
    );
  };
  return found.length > 0 &&
    [...file.project.disk.list(file.family.folder).files].some(isReadByHelper)
    ? found
    : [];
}

/** The name of the file, if the site has such a one. */
export function helpersThatDoNotDecode({ root = "", disk }: Project): string | undefined {
  return ["val.locales.ts", "val.locales.js"].find((name) => {
    const read = disk.read(join(root, name));
    return (
      "text" in read && read.text.includes("function withoutLocale") && !/decode/i.test(read.text)
    );
  });
}
