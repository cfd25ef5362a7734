import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Browser } from "@playwright/test";
import { type App, expect, generated, research, test } from "../../tests/browser/support.ts";
import { longestTask, report, settled, timed } from "./support.ts";

const MILLION_ROWS = ["--people", "10000", "--actions", "1000000"];

async function timeViews(app: App, views: string[]): Promise<void> {
  for (const view of views) {
    const link = app.page.getByRole("navigation").getByRole("link", { name: view });
    report(view, await timed(() => link.click().then(() => settled(app.page))), "ms");
    await expect(app.headline).toContainText(/\d/);
  }
}

/** The resident memory of the page's process, with its workers, from Linux's own account. */
async function mebibytes(browser: Browser, field: "VmRSS" | "VmHWM"): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const sizes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"))
    .map((status) => Number(status.match(`${field}:\\s+(\\d+)`)?.[1]) / 1024);
  return Math.max(...sizes);
}

test("the size of the page's code", () => {
  const dist = join(import.meta.dirname, "../../dist");
  const code = readdirSync(dist).filter((name) => /\.(wasm|js|css|html)$/.test(name));
  expect(code.length).toBeGreaterThan(4);
  const bytes = code.reduce(
    (sum, name) => sum + gzipSync(readFileSync(join(dist, name))).length,
    0,
  );
  report("gzipped", bytes / 1e6, "MB");
});

test("each view's answer on christianity at tau 30d", async ({ app, page }) => {
  await app.open(research("christianity"));
  const tau = page.getByRole("textbox", { name: "tau" });
  await tau.fill("30d");
  report("Influence", await timed(() => tau.press("Enter").then(() => settled(page))), "ms");
  await timeViews(app, ["Structures", "Flows", "Spread"]);
});

test("loading a log of 1,000,000 rows", async ({ app, page }) => {
  const files = generated(...MILLION_ROWS);
  await app.drawn();
  const load = async () => {
    report("to the first answer", await timed(() => app.open(files)), "ms");
    await app.drawn();
  };
  report("longest task, at most", await longestTask(page, load), "ms");
});

test("cancelling a load", async ({ app }) => {
  await app.choose(generated("--people", "10000", "--actions", "3000000"));
  const cancel = app.dataset.getByRole("button", { name: "Cancel" });
  await cancel.hover();
  const delay = await cancel.evaluate(async (button: HTMLElement) => {
    const start = performance.now();
    button.click();
    while (button.isConnected && button.textContent === "Cancel")
      await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
  await expect(app.dataset).toContainText("Generated example");
  report("until the page shows it", delay, "ms");
});

test("panning 10,000 people and 50,000 ties", async ({ app, page }) => {
  await app.open(generated("--people", "10000", "--degree", "5", "--actions", "100000"));
  await expect(app.dataset).toContainText("50,000 ties");
  await app.drawn();
  const { x, y } = await app.middle();
  await page.mouse.move(x, y);
  await page.mouse.down();
  const counter = await page.evaluateHandle(() => {
    const frames: number[] = [];
    const tick = (time: number) => frames.push(time) && requestAnimationFrame(tick);
    requestAnimationFrame(tick);
    return frames;
  });
  for (let step = 0; step < 300; step++) {
    await page.mouse.move(x + 150 * Math.sin(step / 20), y + 100 * Math.sin(step / 31));
  }
  const frames = await counter.jsonValue();
  const seconds = (frames[frames.length - 1] - frames[0]) / 1000;
  report("rate", (frames.length - 1) / seconds, "frames a second");
});

test("100,000 people, 1,000,000 ties and 1,000,000 actions", async ({ app, page, browser }) => {
  const size = ["--people", "100000", "--degree", "10", "--actions", "1000000"];
  const files = generated(...size, "--probability", "0.05", "--connected-bonus", "0.05");
  const tour = async () => {
    await app.choose(files);
    const opened = () => expect(app.dataset).toContainText("100,000 people", { timeout: 300_000 });
    report(
      "Influence, reading included",
      await timed(() => opened().then(() => settled(page))),
      "ms",
    );
    await timeViews(app, ["Structures", "Flows", "Spread", "Tags"]);
    await app.drawn();
    await app.press("Share");
    report("the report", await timed(() => app.save("Save a report")), "ms");
  };
  report("longest task", await longestTask(page, tour), "ms");
  report("peak memory", await mebibytes(browser, "VmHWM"), "MiB");
});

test("fifty changes of dataset", async ({ app, page, browser }) => {
  const files = generated("--people", "2000", "--actions", "50000");
  for (let change = 1; change <= 50; change++) {
    const before = await page.locator(".view").elementHandle();
    await app.choose(files);
    await before?.waitForElementState("hidden");
    await before?.dispose();
    await app.answered();
    if (change % 10 === 0) {
      await app.drawn();
      await page.requestGC();
      report(`after ${change}`, await mebibytes(browser, "VmRSS"), "MiB");
    }
  }
});
