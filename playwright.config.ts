import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/browser.ts';

const port = Number(process.env.PORT ?? 4317);

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'e2e/package/**',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: process.env.CI !== undefined,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    serviceWorkers: 'block',
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(),
  },
  webServer: {
    // Vite allows one preview of a project, and `npm start` may be running another.
    command: `vite preview --host 127.0.0.1 --port ${port} --strictPort --bypass-lock`,
    port,
    gracefulShutdown: { signal: 'SIGTERM', timeout: 2000 },
  },
});
