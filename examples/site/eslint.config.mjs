import valLocales from "eslint-plugin-val-locales";
import { defineConfig, globalIgnores } from "eslint/config";

export default defineConfig([
  globalIgnores([".next"]),
  // The app's own files. With eslint-config-next or typescript-eslint, those select them.
  { files: ["**/*.ts", "**/*.tsx"], languageOptions: { parser: valLocales.parser } },
  valLocales.configs.recommended,
]);
