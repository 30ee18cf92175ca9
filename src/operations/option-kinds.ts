// Checks the options of a call from JavaScript, where a misspelt `dryRun` would otherwise write.
import { CommandError } from "../workspace/errors.js";

const isString = (value: unknown): boolean => typeof value === "string";
const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every(isString);
const isNumber = (value: unknown): value is number => Number.isFinite(value);

const KINDS = {
  string: ["a string", isString],
  strings: ["a list of strings", isStrings],
  array: ["a list", Array.isArray],
  boolean: ["true or false", (value) => typeof value === "boolean"],
  some: ["a list of one or more strings", (value) => isStrings(value) && value.length > 0],
  percent: ["a number from 0 to 100", (value) => isNumber(value) && value >= 0 && value <= 100],
  count: ["a whole number above 0", (value) => isNumber(value) && value % 1 === 0 && value > 0],
  signal: ["an AbortSignal", (value) => value instanceof AbortSignal],
  function: ["a function", (value) => typeof value === "function"],
  side: ['"dropped" or "kept"', (value) => value === "dropped" || value === "kept"],
  content: ["a string or bytes", (value) => isString(value) || value instanceof Uint8Array],
} satisfies Record<string, [string, (value: unknown) => boolean]>;

type Kind = keyof typeof KINDS;

/** Names each option of `O`. One that may be left out has a question mark. */
type Kinds<O> = { [K in keyof O]-?: undefined extends O[K] ? `${Kind}?` : Kind };

export const SITE = { dir: "string?", onProgress: "function?", onNotice: "function?" } as const;
export const WRITE = { ...SITE, dryRun: "boolean?" } as const;

export function checked<O extends object, R>(
  name: string,
  run: (options: O) => Promise<R>,
  kinds: NoInfer<Kinds<O>>,
): Partial<O> extends O ? (options?: O) => Promise<R> : (options: O) => Promise<R> {
  return async (options: unknown = {}) => {
    if (typeof options !== "object" || options === null || Array.isArray(options))
      throw new CommandError(`${name} takes one object of options.`);
    const unknown = Object.keys(options).find((key) => !Object.hasOwn(kinds, key));
    if (unknown !== undefined)
      throw new CommandError(
        `${name} has no option "${unknown}". It takes ${Object.keys(kinds).join(", ")}.`,
      );
    for (const [key, kind] of Object.entries<string>(kinds)) {
      const value = (options as Record<string, unknown>)[key];
      const [wanted, fits] = KINDS[kind.replace("?", "") as Kind];
      if (value === undefined ? !kind.endsWith("?") : !fits(value))
        throw new CommandError(`The option "${key}" of ${name} must be ${wanted}.`);
    }
    return run(options as O);
  };
}
