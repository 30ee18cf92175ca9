export const EXIT = { fine: 0, findings: 1, badCall: 2 } as const;

/** A problem that users can mend. Its message is all that they are shown. */
export class CommandError extends Error {}

/** "1 file", "2 files". */
export function count(number: number, noun: string): string {
  return `${String(number)} ${noun}${number === 1 ? "" : "s"}`;
}
