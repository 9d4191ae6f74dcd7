import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import { contentSecurityPolicy, offlineSite, uncompressedPreview } from './scripts/site-plugins.ts';

/** The IDE: a static site that works under any path. */
const site: UserConfig = {
  base: './',
  plugins: [react(), contentSecurityPolicy(), offlineSite(), uncompressedPreview()],
  worker: { format: 'es' },
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 4000, reportCompressedSize: false },
};

/** The command line and the library. */
const node: UserConfig = {
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: { input: { cli: 'src/cli/main.ts', index: 'src/index.ts' } },
  },
};

export default defineConfig(({ mode }) => (mode === 'node' ? node : site));
