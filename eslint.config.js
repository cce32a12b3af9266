import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  { ignores: ["**/target/", "**/dist/"] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ["**/*.ts"] })),
  { files: ["server/**"], languageOptions: { globals: { CodeMirror: "readonly" } } },
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    // Content scripts cannot be modules. These share one scope, whose names the type checker knows.
    files: ["browser/src/main/js/**"],
    languageOptions: { sourceType: "script" },
    rules: { "no-undef": "off" },
  },
];
