import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';
import { fromRoot } from './paths.mjs';

export default defineConfig({
  root: fromRoot('renderer'),
  base: './',
  plugins: [vue()],
  logLevel: 'warn',
  worker: { format: 'es' },
  build: {
    target: 'chrome114',
    emptyOutDir: true,
    reportCompressedSize: false,
    // The bundle is read from disk, not over a network.
    chunkSizeWarningLimit: 5000,
  },
});
