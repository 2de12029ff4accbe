import { defineConfig } from 'vite';
import { emitNotices } from './scripts/notices.js';

// Libraries are bundled in, so the installed command has no dependencies and starts fast.
export default defineConfig({
  resolve: { tsconfigPaths: true },
  publicDir: false,
  plugins: [emitNotices()],
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: true,
    emitAssets: true,
    target: 'node20',
    outDir: 'build',
    rolldownOptions: { input: { kondice: 'src/cli/main.ts' }, output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
