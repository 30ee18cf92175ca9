import type { Progress } from "../workspace/options.js";

const QUIET_MS = 2000;
const STEP_MS = 100;
const CLEAR = "\r\x1b[K";

/** The last line of standard error. On a terminal it shows how far a command is, after two seconds. */
export class StatusLine {
  #shownAt = 0;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  readonly show = ({ doing, number, total }: Progress): void => {
    const now = performance.now();
    if (!this.stream.isTTY || now < QUIET_MS || now - this.#shownAt < STEP_MS) return;
    this.stream.write(`${CLEAR}${doing}: ${String(number)} of ${String(total)}`);
    this.#shownAt = now;
  };

  /** Writes a text that is to stay. */
  replace(text: string): void {
    this.stream.write((this.#shownAt > 0 ? CLEAR : "") + text);
    this.#shownAt = 0;
  }
}
