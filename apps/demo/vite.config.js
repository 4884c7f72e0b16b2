import { defineConfig } from 'vite';
import { licences } from './driver/licences.ts';

const { ofPage, ofWorker } = licences();

export default defineConfig({
  // Relative addresses let the page work under any path.
  base: './',
  build: { outDir: 'dist/page', assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
  plugins: [ofPage],
  worker: { format: 'es', plugins: () => [ofWorker] },
});
