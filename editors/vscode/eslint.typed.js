// @ts-check
// The rules that need this folder's dependencies. `npm run lint` applies the others.

import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig({
  files: ['**/*.ts'],
  languageOptions: { parserOptions: { projectService: true } },
  extends: [typescript.configs.recommendedTypeCheckedOnly],
  rules: {
    '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
  },
});
