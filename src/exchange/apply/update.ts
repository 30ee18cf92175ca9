import type { Entry } from "../inbox.js";
import type { Inline } from "../inline.js";
import type { SiteUnit } from "../site-units.js";

/** A new translation for a string or a block. */
export interface Update {
  entry: Entry;
  /** Its unit's `sourceKeyOf`. */
  at: string;
  target: Inline[];
  /** What the module had when the entry was judged. */
  seen: string;
  /** The module has these words, and only the record is new. */
  isConfirmed: boolean;
}

/** An update, and its unit in one comparison of the translation. */
export interface Placed {
  update: Update;
  unit: SiteUnit;
}
