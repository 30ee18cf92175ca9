import { type GenericSelector, Internal, type Source, type ValModule } from "@valbuild/core";
import { notFound } from "next/navigation";

/** What a locale has in URLs: `fr` for `fr_fr`. */
export function prefixOf(locale: string) {
  return locale.replace(/_.*/, "");
}

/** The content of a locale's module. With @valbuild/next, pass the module to `fetchVal` instead. */
export function read<S extends Source>(
  modules: Record<string, GenericSelector<S>>,
  prefix: string,
): S {
  const locale = Object.keys(modules).find((name) => prefixOf(name) === prefix) ?? notFound();
  return Internal.getSource(modules[locale] as ValModule<S>) as S;
}
