import type { MetadataRoute } from "next";
import { allVersions, alternatesOf } from "../val.alternates";

export const dynamic = "force-static";

export default function sitemap(): MetadataRoute.Sitemap {
  return allVersions()
    .flat()
    .map(({ url }) => {
      const { canonical = url, languages } = alternatesOf(url);
      return { url: canonical, alternates: { languages } };
    });
}
