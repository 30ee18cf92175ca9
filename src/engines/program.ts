// Any program as an engine. It reads the document from standard input, and answers on standard output.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { CommandError } from "../workspace/errors.js";
import { type Engine, withoutKey } from "./engine.js";

export function programEngine(command: string, cwd: string): Engine {
  return async (document, signal) => {
    signal.throwIfAborted();
    const child = spawn(command, { cwd, shell: true, signal });
    // What the shell has started may outlive it, and must not keep this process waiting.
    const close = (): void => {
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
    };
    signal.addEventListener("abort", close);
    // A program may end without reading all of its input.
    child.stdin.on("error", () => undefined).end(JSON.stringify(document));
    try {
      const [out, err] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, "close"),
      ]);
      if (child.exitCode === 0) return { text: out };
      const said = withoutKey(err.trim() || out.trim())
        .split("\n")
        .slice(-20)
        .join("\n")
        .slice(-2000);
      throw new CommandError(
        `The program "${withoutKey(command)}" ended with ${child.signalCode ?? `exit code ${String(child.exitCode)}`}. Check that it runs by itself, and reads JSON from standard input.${said && ` It said:\n${said}`}`,
      );
    } finally {
      signal.removeEventListener("abort", close);
    }
  };
}
