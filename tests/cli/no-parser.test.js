import path from "node:path";
import { expect, test } from "vitest";
import { cli, eslintConfig } from "../support/cli.js";
import { node } from "../support/commands.js";
import { CHECKOUT, INSTALLED, tempFolder } from "../support/folders.js";
import { site, ui } from "../support/sites.js";

test("without oxc's binary, a command and a lint end with one message that says what to do", async () => {
  const cwd = tempFolder({ ...site(ui()), ...INSTALLED, ...eslintConfig() });
  // oxc then looks for its binary there, and nowhere else.
  const env = { NAPI_RS_NATIVE_LIBRARY_PATH: path.join(cwd, "none.node") };
  const eslint = path.join(CHECKOUT, "node_modules/eslint/bin/eslint.js");
  for (const run of [cli(cwd, ["status"], { env }), node([eslint], { cwd, env })]) {
    const { status, stderr } = await run;
    expect(status).toBe(2);
    expect(stderr.match(/Delete node_modules and install again/g)).toHaveLength(1);
    expect(stderr).not.toMatch(/^\s+at /m);
  }
});
