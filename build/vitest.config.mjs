import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';
import { root } from './paths.mjs';

export default defineConfig({
  root,
  plugins: [vue()],
  test: {
    include: ['tests/unit/**/*.test.ts'],
    setupFiles: ['tests/unit/still-clock.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
