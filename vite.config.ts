import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { BUILD_TARGETS } from './scripts/browsers.js';
import { emitNotices } from './scripts/notices.js';
import { emptyPack, finishSingleFile, hostedPolicy } from './scripts/vite-plugins.js';

const source = (path: string) => fileURLToPath(new URL(`src${path}`, import.meta.url));
const alias = { '@': source('') };

const offline = () =>
  VitePWA({
    injectRegister: false,
    manifest: {
      name: 'Kondice',
      short_name: 'Kondice',
      description: 'Finanční kondice české obce',
      lang: 'cs',
      theme_color: '#faf8f4',
      background_color: '#faf8f4',
      icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
    },
    workbox: {
      globPatterns: ['**/*.{html,js,css,svg,woff2,txt}'],
      globIgnores: ['data/**'],
      maximumFileSizeToCacheInBytes: 12_000_000,
      navigateFallback: null,
      clientsClaim: true,
      runtimeCaching: [
        { urlPattern: /\/assets\//, handler: 'CacheFirst', options: { cacheName: 'earlier-version' } },
        {
          urlPattern: /\/data\/pack\.json$/,
          handler: 'NetworkFirst',
          options: { cacheName: 'pack-manifest', networkTimeoutSeconds: 4 },
        },
        {
          urlPattern: /\/data\/.+\.bin$/,
          handler: 'CacheFirst',
          options: { cacheName: 'pack', expiration: { maxEntries: 1500 } },
        },
      ],
    },
  });

const hosted = (): ViteUserConfig => ({
  base: './',
  resolve: { alias },
  // Safari runs a worker's entry again when a lazy chunk imports from it, so the entry exports nothing.
  worker: { format: 'es', rolldownOptions: { preserveEntrySignatures: 'strict' } },
  // The single file is built into dist first, so that the service worker can keep it for offline use.
  build: { target: BUILD_TARGETS, emptyOutDir: false, chunkSizeWarningLimit: 1500 },
  plugins: [react(), hostedPolicy(), emptyPack(), emitNotices(), offline()],
  test: {
    restoreMocks: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/shared/**'],
          setupFiles: ['test/support/setup.ts'],
        },
      },
      { extends: true, test: { name: 'shared', include: ['test/shared/*.test.ts'] } },
    ],
  },
});

const singleFile = (): ViteUserConfig => ({
  base: './',
  publicDir: false,
  resolve: { alias: { '@/worker/spawn': source('/worker/spawn-inline.ts'), ...alias } },
  worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false }, checks: { emptyImportMeta: false } } },
  build: { target: BUILD_TARGETS, outDir: 'dist/single' },
  plugins: [react(), VitePWA({ disable: true }), viteSingleFile(), finishSingleFile('dist/kondice.html')],
});

export default defineConfig(({ mode }) => (mode === 'single' ? singleFile() : hosted()));
