// Run from the top of the project: see the lint target of the Makefile.
import js from "@eslint/js";
import jsdoc from "eslint-plugin-jsdoc";
import globals from "globals";

export default [
  js.configs.recommended,
  jsdoc.configs["flat/recommended-typescript-flavor-error"],
  {
    languageOptions: {
      // Go comes from wasm_exec.js; the builder writes BUILD (build/site/site.go).
      globals: { ...globals.browser, Go: "readonly", BUILD: "readonly" },
    },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "jsdoc/require-jsdoc": ["error", { require: { ClassDeclaration: true, MethodDefinition: true } }],
      "jsdoc/require-param": ["error", { checkDestructured: false }],
      "jsdoc/check-param-names": ["error", { checkDestructured: false }],
      // Types are required; a description is written where the name does not say enough.
      "jsdoc/require-param-description": "off",
      "jsdoc/require-property-description": "off",
      "jsdoc/require-returns-description": "off",
    },
  },
];
