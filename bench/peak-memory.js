// Preloaded into a measured process, to report its peak resident memory in kilobytes.
import fs from "node:fs";

process.on("exit", () => fs.writeSync(3, String(process.resourceUsage().maxRSS)));
