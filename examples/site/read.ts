import { type GenericSelector, Internal, type Source, type ValModule } from "@valbuild/core";
import { notFound } from "next/navigation";

/** The content of a locale's module. With @valbuild/next, pass the module to `fetchVal` instead. */
export function read<S extends Source>(
  modules: Record<string, GenericSelector<S>>,
  locale: string,
): S {
  return Object.hasOwn(modules, locale)
    ? (Internal.getSource(modules[locale] as ValModule<S>) as S)
    : notFound();
}
