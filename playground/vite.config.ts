import { defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the page works under any path.
  base: './',
  build: { outDir: '../build/playground', emptyOutDir: true },
});
