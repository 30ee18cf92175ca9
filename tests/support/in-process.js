import { Readable } from "node:stream";
import { main } from "../../src/cli/main.js";

/** Runs a command from the source, without starting a process. Gives what `cli` does. */
export async function runInProcess(cwd, args, input = "") {
  const said = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => (said[name] += text) });
  const status = await main(args, {
    cwd: () => cwd,
    env: {},
    stdin: Readable.from([Buffer.from(input)]),
    stdout: stream("stdout"),
    stderr: stream("stderr"),
  });
  return { status, ...said };
}
