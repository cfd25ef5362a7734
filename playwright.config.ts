import { defineConfig } from "@playwright/test";

// `cargo xtask browser` builds and serves the page, and sets these variables.
export default defineConfig({
  projects: [
    { name: "tests", testDir: "tests/browser", testMatch: "*.spec.ts" },
    { name: "benches", testDir: "benches/browser", testMatch: "*.bench.ts", timeout: 600_000 },
    { name: "pictures", testDir: "tests/browser/pictures", testMatch: "*.make.ts" },
  ],
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 45_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: process.env.RIPPLESCOPE_URL,
    viewport: { width: 1280, height: 900 },
    actionTimeout: 45_000,
    // A service worker would hide requests from the tests that stand in for the server.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: [
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    },
  },
});
