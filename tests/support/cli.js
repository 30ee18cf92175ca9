import path from "node:path";
import { node } from "./commands.js";
import { CHECKOUT } from "./folders.js";

/** Runs the built command. `nodeArgs` go before the script. */
export function cli(cwd, args, { nodeArgs = [], env } = {}) {
  return node([...nodeArgs, path.join(CHECKOUT, "dist/cli/bin.js"), ...args], { cwd, env });
}

/** An `eslint.config.mjs` with the preset and these further config objects. */
export function eslintConfig(...configs) {
  return {
    "eslint.config.mjs": `import valLocales from "eslint-plugin-val-locales";
export default [...valLocales.configs.recommended, ...${JSON.stringify(configs)}];\n`,
  };
}

export function settingsBlock(settings, files) {
  return { files, settings: { "val-locales": settings } };
}
