import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the page work under any path.
  base: './',
  build: { outDir: 'dist/page', assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
  worker: { format: 'es' },
});
