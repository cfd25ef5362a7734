import { readFileSync } from "node:fs";
import type { Browser, Locator, Page } from "@playwright/test";
import type { App } from "../../tests/browser/support.ts";

/** Prints one measured figure. */
export function report(what: string, value: number, unit: string): void {
  console.log(`    ${what}: ${value.toFixed(value < 10 ? 2 : 0)} ${unit}`);
}

/** How long something takes, in milliseconds. */
export async function timed(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** The longest task on the main thread while something runs, or 50 where none is that long. */
export async function longestTask(page: Page, action: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const seen = { longest: 50 };
    new PerformanceObserver((tasks) => {
      for (const task of tasks.getEntries()) seen.longest = Math.max(seen.longest, task.duration);
    }).observe({ type: "longtask" });
    return seen;
  });
  await action();
  return watch.evaluate((seen) => seen.longest);
}

/** Waits for the view's answer inside the page, which adds no delay of its own to a timing. */
export async function settled(page: Page): Promise<void> {
  await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    do await frame();
    while (document.querySelector(".view[aria-busy=true], .dataset .working"));
  });
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** The milliseconds from a change of a field to the view's final answer, timed inside the page. */
export function timeChange(field: Locator, value: string): Promise<number> {
  return field.evaluate(async (field: HTMLInputElement, value) => {
    const view = field.closest(".view") as Element;
    const start = performance.now();
    await new Promise<void>((done) => {
      const watch = () => view.getAttribute("aria-busy") === "false" && done();
      new MutationObserver(watch).observe(view, { attributeFilter: ["aria-busy"] });
      field.value = value;
      field.dispatchEvent(
        new Event(field.type === "range" ? "input" : "change", { bubbles: true }),
      );
    });
    return performance.now() - start;
  }, value);
}

/** The milliseconds from the next input until the view's headline changes, be it to a draft. */
export function timeHeadline(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const view = document.querySelector(".view") as Element;
    const words = () => view.querySelector(".headline")?.textContent;
    const before = words();
    let start = 0;
    view.addEventListener(
      "input",
      () => {
        start = performance.now();
      },
      { once: true, capture: true },
    );
    await new Promise<void>((done) => {
      const isOver = () => words() !== before || view.getAttribute("aria-busy") === "false";
      new MutationObserver(() => start && isOver() && done()).observe(view, {
        subtree: true,
        characterData: true,
        childList: true,
        attributeFilter: ["aria-busy"],
      });
    });
    return performance.now() - start;
  });
}

export async function timeViews(app: App, views: string[]): Promise<void> {
  for (const view of views) {
    const link = app.page.getByRole("navigation").getByRole("link", { name: view });
    const started = performance.now();
    await link.click();
    await app.page.evaluate(() => new Promise(requestAnimationFrame));
    await app.page.waitForFunction(() =>
      /\d/.test(document.querySelector(".headline")?.textContent ?? ""),
    );
    report(`${view}, first answer`, performance.now() - started, "ms");
    await settled(app.page);
    report(`${view}, with its checks`, performance.now() - started, "ms");
  }
}

/** The resident memory of the page's process, with its workers, from Linux's own account. */
export async function mebibytes(browser: Browser, field: "VmRSS" | "VmHWM"): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const sizes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"))
    .map((status) => Number(status.match(`${field}:\\s+(\\d+)`)?.[1]) / 1024);
  return Math.max(...sizes);
}
