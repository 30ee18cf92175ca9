import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** A layer may import those after it. */
const LAYERS = [
  ["cli", "report", "split", "operations", "engines", "exchange", "workspace"],
  ["rules", "analysis", "project", "module", "text", "names"],
].flat();
const WITH_DISK = ["cli", "split", "operations", "exchange", "workspace", "project"];

function restrictionsFor(layer, index) {
  const above = [...LAYERS.slice(0, index).map((name) => `${name}/`), "(api|index|configs)\\.js$"];
  const upward = { regex: `^(\\.\\./)+(${above.join("|")})`, message: "Imports point one way." };
  const disk = { regex: "^(node:)?fs", message: "Read files through src/project." };
  return WITH_DISK.includes(layer) ? [upward] : [upward, disk];
}

export default defineConfig([
  globalIgnores(["dist", "coverage", ".tmp", "**/.next", "**/next-env.d.ts"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.js", "{examples,tests}/**/*.{ts,tsx}"], extends: [tseslint.configs.strict] },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked, tseslint.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "no-duplicate-imports": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: "ObjectExpression > Property[kind!='init']",
          message:
            "Use a class. V8 keeps a literal's getter, and all it refers to, until a full collection.",
        },
      ],
      // Node types are compared with strings: their enum is in a package that is not loaded at run time.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  LAYERS.map((layer, index) => ({
    files: [`src/${layer}/**/*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns: restrictionsFor(layer, index) }] },
  })),
  {
    // The API shares all but src/cli, and leaves the process to its caller.
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**"],
    rules: {
      "no-console": "error",
      "no-restricted-properties": [
        "error",
        ...["stdin", "stdout", "stderr", "exit", "exitCode", "on", "chdir"].map((property) => ({
          object: "process",
          property,
        })),
      ],
    },
  },
  { files: ["src/rules/*.ts"], extends: [eslintPlugin.configs.recommended] },
]);
