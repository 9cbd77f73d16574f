import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["artifacts/"] },
  js.configs.recommended,
  { files: ["src/**/*.js"], languageOptions: { globals: { ...globals.browser, Plotly: "readonly" } } },
  { files: ["examples/**/*.js", ".ci/*.js"], languageOptions: { globals: globals.node } },
];
