import { spawnSync } from "node:child_process";
import { median } from "./median.js";

/** Runs Node to its end, and gives its time, peak memory and output. */
export function measure(cwd, args, expectedStatus = 0) {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--import", new URL("peak-memory.js", import.meta.url).href, ...args],
    { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe", "pipe"], maxBuffer: 2 ** 28 },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== expectedStatus)
    throw new Error(`${args.join(" ")} exited with ${status}:\n${output.join("")}`);
  return { seconds, megabytes: Number(output[3]) / 1024, stdout: output[1] };
}

/** Runs each command once a round, in alternating order, so that a drift in speed hits all alike. */
export function inRounds(cwd, count, commands) {
  return Array.from({ length: count }, (_, round) => {
    const order = round % 2 ? Object.entries(commands).reverse() : Object.entries(commands);
    return Object.fromEntries(order.map(([name, args]) => [name, measure(cwd, args)]));
  });
}

/** "1.05 (0.98 to 1.11), 5.2 over 4.9". */
export function ratio(rounds, name, base, field = "seconds") {
  const ratios = rounds.map((round) => round[name][field] / round[base][field]);
  const [mid, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((n) =>
    n.toFixed(2),
  );
  const of = (which) => median(rounds.map((round) => round[which][field])).toFixed(1);
  return `${mid} (${low} to ${high}), ${of(name)} over ${of(base)} ${field}`;
}
