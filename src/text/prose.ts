import { withoutPlaceholders } from "./placeholders.js";

const URL_OR_PATH = /^(?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:|www\.|\.{0,2}\/|#)\S*$/i;
const EMAIL = /^[^\s@]+@[^\s@.]+\.[^\s@]+$/;

/** Whether a text has words to translate. A URL, an address, a number or `{name}` has none. */
export function isProse(text: string): boolean {
  const trimmed = text.trim();
  return (
    !URL_OR_PATH.test(trimmed) &&
    !EMAIL.test(trimmed) &&
    /\p{L}/u.test(withoutPlaceholders(trimmed))
  );
}
