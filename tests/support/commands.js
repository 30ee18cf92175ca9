import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";

/** Runs a program to its end. It is killed after `timeout`, and then has no status. */
export async function run(program, args, { cwd, input = "", env, timeout = 170_000 } = {}) {
  // npm's variables would point a nested npm back at the checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_config_local_prefix|NO_COLOR|FORCE_COLOR|COLUMNS)$/.test(name),
  );
  const child = spawn(program, args, {
    cwd,
    timeout,
    env: { ...Object.fromEntries(inherited), ...env },
  });
  // A program may end without reading its input.
  child.stdin.on("error", () => undefined).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status, stdout, stderr };
}

export function node(args, options) {
  return run(process.execPath, args, options);
}

export async function mustRun(program, args, options) {
  const { status, stdout, stderr } = await run(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}
