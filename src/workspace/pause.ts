const STEP_MS = 100;

let lastPause = 0;

/** Lets timers and a handler of Ctrl-C run, which awaiting a finished promise does not do. */
export async function pause(isDue = performance.now() - lastPause > STEP_MS): Promise<void> {
  if (!isDue) return;
  await new Promise((resume) => setImmediate(resume));
  lastPause = performance.now();
}
