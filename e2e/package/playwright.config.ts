import { defineConfig } from '@playwright/test';
import { launchOptions } from '../browser.ts';

/** These tests install the package outside the checkout, so they need the npm registry and git. */
export default defineConfig({
  timeout: 600_000,
  expect: { timeout: 30_000 },
  fullyParallel: true,
  workers: 2,
  reporter: 'list',
  use: { launchOptions: launchOptions() },
});
