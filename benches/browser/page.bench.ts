import { expect, generated, research, shared, test } from "../../tests/browser/support.ts";
import { longestTask, mebibytes, report, settled, timed, timeViews } from "./support.ts";

const MILLION_ROWS = ["--people", "10000", "--actions", "1000000"];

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

for (const file of [
  "huge-when-unpacked.ripplescope",
  "many-counted-people.zip",
  "packed-twice.csv.gz.gz",
]) {
  test(`refusing ${file}`, async ({ app, page, browser }) => {
    await app.drawn();
    const before = await mebibytes(browser, "VmHWM");
    const refuse = () =>
      app.choose([shared(`limits/${file}`)]).then(() => page.getByRole("alert").waitFor());
    report("until the message", await timed(refuse), "ms");
    report("more memory at the peak", (await mebibytes(browser, "VmHWM")) - before, "MiB");
  });
}
