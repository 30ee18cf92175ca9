#!/usr/bin/env node
import { releaseWriteLocks } from "../workspace/writing/write-lock.js";
import { main } from "./main.js";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

// With a handler, a signal waits until the writes are done.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.once(signal, () => {
    releaseWriteLocks();
    process.kill(process.pid, signal);
  });
}

process.exitCode = await main(process.argv.slice(2), process);
