#!/usr/bin/env node
import { releaseWriteLocks } from "../workspace/writing/write-lock.js";
import { main } from "./main.js";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

let caught: AbortController | undefined;

function die(signal: string): void {
  releaseWriteLocks();
  process.removeAllListeners(signal).kill(process.pid, signal);
}

// With a handler, a signal waits until the writes are done.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => {
    if (caught?.signal.aborted === false) caught.abort(signal);
    else die(signal);
  });
}

process.exitCode = await main(
  process.argv.slice(2),
  process,
  () => (caught = new AbortController()).signal,
);
if (caught?.signal.aborted) die(String(caught.signal.reason));
