import type { NamedProperty } from "../syntax/expr.js";
import type { PluralForm } from "./plural-keys.js";

export interface KeyPair {
  /** The key that the translation has, or should have. */
  name: string;
  /** For a plural form or a gender that the source lacks, what it is translated from. */
  source: NamedProperty;
  own: NamedProperty | undefined;
  /** The translation must have it. */
  isDue: boolean;
  plural?: PluralForm | undefined;
  /** For a page that the translation lacks, the URL to give it. */
  newUrl?: string | undefined;
  /** For a URL key: how sure the pair is. An `unsure` page may be there under another slug. */
  page?: "sure" | "guessed" | "unsure";
  /** It was paired by position alone, despite some sign that this may be wrong. */
  isGuess?: boolean | undefined;
  isByOrder?: boolean | undefined;
}
