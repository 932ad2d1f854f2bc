// @ts-check

import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['build/', 'dist/', 'target/', 'bindings/typescript/generated']),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['bindings/typescript/**', 'playground/*.ts', 'scripts/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // The type checker knows the names of tree-sitter's DSL, and the tokens must name NUL.
  { files: ['grammar.js'], rules: { 'no-undef': 'off', 'no-control-regex': 'off' } },
);
