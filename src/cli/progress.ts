const QUIET_MS = 2000;
const STEP_MS = 100;

/** Yields the items. Once a command has run for two seconds, a terminal shows how far it is. */
export function* withProgress<T>(doing: string, items: readonly T[]): Generator<T> {
  const { stderr } = process;
  let shownAt = 0;
  try {
    for (const [index, item] of items.entries()) {
      const now = performance.now();
      if (stderr.isTTY && now > QUIET_MS && now - shownAt > STEP_MS) {
        stderr.write(`\r\x1b[K${doing}: ${String(index + 1)} of ${String(items.length)}`);
        shownAt = now;
      }
      yield item;
    }
  } finally {
    if (shownAt > 0) stderr.write("\r\x1b[K");
  }
}

let lastPause = 0;

/** A handler of Ctrl-C runs only when the work pauses, which awaiting a finished promise does not do. */
export async function letSignalsIn(isDue = performance.now() - lastPause > STEP_MS): Promise<void> {
  if (!isDue) return;
  await new Promise((resume) => setImmediate(resume));
  lastPause = performance.now();
}
