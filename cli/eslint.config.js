import js from "@eslint/js";
import stylistic from "@stylistic/eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";

const MARKUP_SINKS = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

export default defineConfig(
  globalIgnores(["target"]),
  js.configs.recommended,
  stylistic.configs.customize({ quotes: "double", semi: true, arrowParens: true, braceStyle: "1tbs", jsx: false }),
  {
    languageOptions: { globals: globals.browser },
    rules: {
      "@stylistic/list-style": "off",
      "@stylistic/max-len": ["error", { code: 120 }],
      "eqeqeq": "error",
      "no-restricted-properties": ["error",
        ...MARKUP_SINKS.map((property) => ({ property, message: "A user's text must never become markup." }))],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
);
