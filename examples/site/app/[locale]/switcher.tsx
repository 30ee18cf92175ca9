"use client";
import { usePathname } from "next/navigation";
import type { Version } from "@/val.alternates";

/** A layout does not know its page's URL, so this gets the versions of all pages. */
export function Switcher({ pages }: { pages: Version[][] }) {
  const path = decodeURI(usePathname());
  const versions = pages.find((page) => page.some(({ url }) => url === path)) ?? [];
  return (
    <nav>
      {versions.map(({ url, tag, name }) => (
        <a key={tag} href={url} hrefLang={tag} lang={tag}>
          {name}{" "}
        </a>
      ))}
    </nav>
  );
}
