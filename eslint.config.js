import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";
import { layers } from "./scripts/lint-layers.js";

/** AssemblyScript allows decorators on functions, which a TypeScript parser refuses. */
const withoutFunctionDecorators = {
  preprocess: (source) => [source.replace(/^@(inline|global)$/gm, "")],
  postprocess: (messages) => messages.flat(),
};

export default defineConfig(
  globalIgnores(["build", "dist"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "no-undef": "off", // The compilers know the globals.
    },
  },
  {
    files: ["{src,bench,examples}/**/*.ts"],
    ignores: ["**/assembly/**"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-unsafe-enum-comparison": "off", // Bytes are compared with their names.
      "@typescript-eslint/prefer-promise-reject-errors": ["error", { allowThrowingUnknown: true }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: [
      "src/cli/**",
      "src/queue/**",
      "src/bench/index.ts",
      "src/pool/{index,dispatcher,pool-thread,worker-main}.ts",
    ],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex: "^node:", message: "The core runs in pages." }] }],
    },
  },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  // The casts in the twins are for AssemblyScript, which compiles them too.
  { files: ["src/bench/twins/*.ts"], rules: { "@typescript-eslint/no-unnecessary-type-assertion": "off" } },
  { files: ["**/assembly/**/*.ts"], processor: withoutFunctionDecorators },
  { files: ["assembly/base/tuning/settings.ts"], rules: { "@typescript-eslint/no-namespace": "off" } },
  { files: ["assembly/**/*.ts"], plugins: { kernel: { rules: { layers } } }, rules: { "kernel/layers": "error" } },
);
