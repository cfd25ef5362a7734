import { expect, generated, test } from "./support.ts";

test("a long computation can be cancelled, and the next one is answered", async ({ app, page }) => {
  await app.open(generated("--people", "600", "--degree", "40", "--items", "300"));
  await app.show("Structures");
  await app.set("tau", "1s");
  await app.select("Counting", "basic");
  const tau = page.getByRole("textbox", { name: "tau" });
  await tau.fill("365d");
  await tau.press("Enter");
  await page.locator(".view > header").getByRole("button", { name: "Cancel" }).click();
  await expect(page.locator(".view > header")).toContainText("Cancelled");

  await app.set("tau", "2s");
  await expect(page.locator(".view")).not.toHaveClass(/stale/);
  await expect(app.headline).toContainText("%");
});

test("when a worker dies the page says so, and recovers", async ({ app, page }) => {
  await app.drawn();
  const before = await app.headline.textContent();
  for (const worker of page.workers()) {
    // The worker's next reply throws, as a trap in its code would.
    const sabotage = () => {
      self.postMessage = () => {
        throw new Error("out of memory");
      };
    };
    await worker.evaluate(sabotage).catch(() => "it had already ended");
  }
  page.removeAllListeners("pageerror");
  await app.set("tau", "24h");
  await expect(page.getByRole("alert").first()).toContainText("stopped unexpectedly");
  await page.getByRole("button", { name: "Try again" }).first().click();
  await app.answered();
  await expect(app.headline).toContainText((before ?? "").slice(0, 20));
});

test("workers run the page's own code, and download none", async ({ app, page }) => {
  const downloads: string[] = [];
  page.context().on("request", (request) => downloads.push(request.url()));
  await page.reload();
  await app.answered();
  await app.drawn();
  expect(downloads.filter((url) => url.endsWith("worker.js")).length).toBeGreaterThan(1);
  expect(downloads.filter((url) => url.endsWith(".wasm"))).toHaveLength(1);
});

test("the readers are fetched when a file is first opened", async ({ app, page }) => {
  const readers: string[] = [];
  page.context().on("request", (request) => {
    if (/reader-.*\.wasm$/.test(request.url())) readers.push(request.url());
  });
  await page.reload();
  await app.answered();
  await app.show("Spread");
  expect(readers).toEqual([]);
  await app.open(generated("--people", "30"));
  expect(readers).toHaveLength(1);
});

test("a worker that cannot be fetched is reported", async ({ page }) => {
  await page.route("**/worker.js", (route) => route.fulfill({ status: 404 }));
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("did not start");
});
