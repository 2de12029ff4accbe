import { defineConfig } from 'vite';

// Libraries are bundled in, so the installed command has no dependencies and starts fast.
export default defineConfig({
  resolve: { tsconfigPaths: true },
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'build',
    rolldownOptions: { input: { kondice: 'src/cli/main.ts' }, output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
