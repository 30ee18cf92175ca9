// Builds and serves a site with real Next.js.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { onTestFinished } from "vitest";
import { mustRun, node } from "./commands.js";
import { CHECKOUT, removeFolder, writeTree } from "./folders.js";

const NEXT = path.join(CHECKOUT, "node_modules/next/dist/bin/next");
const env = { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production" };

/** A temporary site inside the checkout, since Turbopack follows no link to packages elsewhere. */
export function siteWithPackages(files) {
  const parent = path.join(CHECKOUT, ".tmp");
  fs.mkdirSync(parent, { recursive: true });
  const folder = fs.mkdtempSync(path.join(parent, "site-"));
  onTestFinished(() => removeFolder(folder));
  writeTree(folder, { ...files, "node_modules/eslint-plugin-val-locales": { link: CHECKOUT } });
  return folder;
}

export async function typeErrors(cwd) {
  return (await node([path.join(CHECKOUT, "node_modules/typescript/bin/tsc")], { cwd })).stdout;
}

export async function build(cwd) {
  await mustRun(process.execPath, [NEXT, "build"], { cwd, env, timeout: 280_000 });
}

/** Gives a function that fetches a path from the built site. */
export async function buildAndServe(cwd) {
  await build(cwd);
  const args = [NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  const closed = once(server, "close");
  onTestFinished(async () => {
    server.kill("SIGKILL");
    await closed;
  });
  const origin = await new Promise((resolve, reject) => {
    let output = "";
    server.stdout.on("data", (chunk) => {
      output += chunk;
      if (output.includes("Ready")) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
    });
    closed.then(() => reject(new Error(`next start ended:\n${output}`)));
  });
  return async (url, headers) => {
    const response = await fetch(origin + url, { redirect: "manual", headers });
    const html = (await response.text()).replace(/<script.*?<\/script>/gs, "");
    const isStatic = response.headers.has("x-nextjs-prerender");
    return { status: response.status, html, isStatic, location: response.headers.get("location") };
  };
}
