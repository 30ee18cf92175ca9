import type { Site } from "../workspace/site.js";

export interface SplitRequest {
  site: Site;
  locale: string;
  /** The modules that were named; none for all. */
  paths: string[];
  pages: boolean;
  force: boolean;
}
