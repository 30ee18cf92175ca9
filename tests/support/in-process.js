import { vi } from "vitest";
import { main } from "../../src/cli/main.js";

/** Runs a command without starting a process, for tests that run hundreds. */
export async function runInProcess(...args) {
  const lines = [];
  const spies = ["log", "error"].map((name) =>
    vi.spyOn(console, name).mockImplementation((line) => lines.push(line?.stack ?? line)),
  );
  try {
    return { status: await main(args), said: lines.join("\n") };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
