// "This locale's content", wherever a site keeps it.
import type { Part } from "../module/content/parts.js";
import type { LocaleRoutes } from "../names/routes.js";
import type { LocaleList } from "./project.js";
import type { ValFile } from "./val-file.js";

/** The content that a family has in one locale. */
export interface Edition {
  /** The file that it is in, perhaps beside other editions. */
  readonly file: ValFile;
  /** Empty for a base file whose locale no one has declared. */
  readonly locale: string;
  /** How messages tell it from the others of its family. */
  readonly title: string;
  /** Undefined where the content cannot be read. */
  readonly parts: readonly Part[] | undefined;
  /** What it is translated from. Undefined for the source itself, and where there is none. */
  readonly source: Edition | undefined;
  /** Set for pages whose URLs follow from the layout. */
  readonly routes: LocaleRoutes | undefined;
  /** The cache that `once` uses. */
  readonly results: Map<unknown, unknown>;
}

/** The editions of a family. */
export interface Editions {
  readonly all: readonly Edition[];
  /** The one that the others are translated from. */
  readonly source: Edition | undefined;
  /** The locales that have an edition, as they are spelled there. */
  readonly locales: readonly string[];
  /** The locales that must have one. */
  readonly required: LocaleList | undefined;
  /** The family seems to have editions, but they cannot be made out. */
  readonly isBlind?: boolean;
  /** Those whose content is in one file of the family. */
  in: (file: ValFile) => readonly Edition[];
  for: (locale: string) => Edition | undefined;
}
