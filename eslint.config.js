import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** A layer may import those after it. */
const LAYERS = ["cli", "rules", "analysis", "project", "module", "text", "names"];

function restrictionsFor(layer, index) {
  if (layer === "cli") return [];
  const above = [...LAYERS.slice(0, index).map((name) => `${name}/`), "(index|configs)\\.js$"];
  const upward = { regex: `^(\\.\\./)+(${above.join("|")})`, message: "Imports point one way." };
  const disk = { regex: "^(node:)?fs", message: "Only src/project and src/cli touch the disk." };
  return layer === "project" ? [upward] : [upward, disk];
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
  { files: ["src/rules/*.ts"], extends: [eslintPlugin.configs.recommended] },
]);
