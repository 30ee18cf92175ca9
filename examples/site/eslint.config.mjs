import valLocales from "eslint-plugin-val-locales";
import { defineConfig } from "eslint/config";

export default defineConfig([valLocales.configs.recommended]);
