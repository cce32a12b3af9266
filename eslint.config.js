import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "**/dist/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    // Content scripts cannot be modules. These share one scope, whose names the type checker knows.
    files: ["browser/src/main/js/**"],
    languageOptions: { sourceType: "script" },
    rules: { "no-undef": "off" },
  },
];
