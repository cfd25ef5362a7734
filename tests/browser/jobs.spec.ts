// Long jobs outlive their view, answers are reused, and a worker's death is explained.

import type { Page } from "@playwright/test";
import { expect, generated, test } from "./support.ts";

interface Spy {
  /** The name of each job that went to a worker. */
  sent: string[];
  /** Jobs whose names match wait in `held`, as if they were slow. */
  slow?: string;
  held: (() => void)[];
  /** Sends the next job under a name that no worker knows, at which it panics. */
  garbles?: boolean;
}

declare const spy: Spy;

/** Enough for topics to be learned as a study, and not with the quick answers. */
const NOT_SMALL = ["--items", "2000"];

async function spyOnJobs(page: Page, slow?: string): Promise<void> {
  await page.evaluate((slow) => {
    const spy: Spy = { sent: [], held: [], slow };
    Object.assign(globalThis, { spy });
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (this: Worker, order: { job?: string }) {
      if (!order.job) return post.call(this, order);
      spy.sent.push(order.job);
      if (spy.garbles) [order.job, spy.garbles] = ["garbled", false];
      if (spy.slow && order.job.match(spy.slow)) spy.held.push(() => post.call(this, order));
      else post.call(this, order);
    };
  }, slow);
}

function sent(page: Page, name = ""): Promise<string[]> {
  return page.evaluate((name) => spy.sent.filter((job) => job.match(name)), name);
}

test("learning topics goes on in another view, holds up no study, and is rejoined", async ({
  app,
  page,
}) => {
  const tab = (name: string) => page.getByRole("navigation").getByRole("link", { name });
  const elsewhere = page.getByRole("complementary", { name: "Work for another view" });
  await app.open(generated(...NOT_SMALL));
  await spyOnJobs(page, "Learn");
  await tab("Tags").click();
  await expect.poll(() => sent(page, "Learn")).toHaveLength(1);
  await app.show("Influence");
  await expect(elsewhere).toBeVisible();
  await app.press("Delays");
  await expect(page.locator(".delays .finding")).toBeVisible();

  await tab("Tags").click();
  await expect(elsewhere).toBeHidden();
  await page.evaluate(() => spy.held[0]());
  await expect(app.headline).toContainText("people");
  expect(await sent(page, "Learn")).toHaveLength(1);
});

test("work for another view can be stopped", async ({ app, page }) => {
  await app.open(generated(...NOT_SMALL));
  await spyOnJobs(page, "Learn");
  const tags = page.getByRole("navigation").getByRole("link", { name: "Tags" });
  await tags.click();
  await expect.poll(() => sent(page, "Learn")).toHaveLength(1);
  await app.show("Replay");
  await app.press("Stop");
  await tags.click();
  await expect.poll(() => sent(page, "Learn")).toHaveLength(2);
});

test("a stream goes on in another view, and does not start again", async ({ app, page }) => {
  const stream = page.getByRole("region", { name: "Stream" });
  await app.press("Sketches");
  await spyOnJobs(page);
  await page.getByRole("button", { name: "generated actions" }).click();
  await expect(stream).toContainText(/Streaming.*rows/);
  const [job] = (await sent(page)).slice(-1);
  await app.show("Replay");
  await app.show("Influence");
  await expect(stream).toContainText(/Streamed.*5,000,000 rows/);
  expect(await sent(page, `^${job}$`)).toHaveLength(1);
});

test("a panic is not blamed on memory, and its details can be copied", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await spyOnJobs(page);
  await page.evaluate(() => Object.assign(spy, { garbles: true }));
  page.removeAllListeners("pageerror");
  await app.set("tau", "5h");
  const alert = page.getByRole("alert").first();
  await expect(alert).toContainText("a fault in Ripplescope itself");
  await expect(alert).not.toContainText("memory");
  await alert.getByText("Details", { exact: true }).click();
  await app.press("Copy the details");
  const details = await page.evaluate(() => navigator.clipboard.readText());
  expect(details).toMatch(/^Ripplescope [\d.]+\nJob: \S+\n.*panicked at .*\.rs:\d+/);
  await app.press("Try again");
  await expect(app.headline).toContainText("%");
});

test("a report reads as a paper, and asks nothing that the views have answered", async ({
  app,
  page,
}) => {
  await app.open(generated("--people", "60", "--items", "300"));
  await page.locator(".side tbody tr").first().click();
  await app.press("Delays");
  for (const view of ["Replay", "Structures", "Flows", "Tags", "Spread"]) {
    await app.show(view);
    await expect(page.locator(".working")).toHaveCount(0);
  }
  await app.search("Find a person", "Bao Birch");
  await page.getByRole("region", { name: "Picked person" }).getByLabel("Close").click();
  await app.openMethod();
  await app.search("Blocked: add", "Bao Birch");
  await expect(page.locator(".working")).toHaveCount(0);
  await spyOnJobs(page);
  await app.press("Share");
  const report = (await app.save("Save a report")).toString();
  expect(await sent(page)).toEqual([]);

  await page.goto("about:blank");
  await page.setContent(report);
  const sections = ["Data", "Verdict", "Findings", "Methods", "References"];
  await expect(page.locator("h2")).toHaveText(sections);
  const text = await page.locator("main").innerText();
  expect(text).not.toMatch(/Choose |Click |(influence|spread|flows|tags|replay)\.\w/);
  expect(text).toMatch(/Settings: blocked: Bao Birch.*StructInf: Mining/s);
  expect(text).toContain("half came within");
  await expect(page.getByRole("table", { name: "Every count" }).locator("tbody tr")).toHaveCount(
    20,
  );
  await expect(page.locator("button, input, select")).toHaveCount(0);
});

test("a report starts no study", async ({ app, page }) => {
  await app.visit("view=replay&example=class&influence.check=trust&spread.compare=true");
  await spyOnJobs(page);
  await app.press("Share");
  const report = (await app.save("Save a report")).toString();
  expect(await sent(page, "Seeds")).toHaveLength(1);
  expect(await sent(page, "Shuffle|Validation|Contest|Pairs|spread::Cost")).toEqual([]);
  expect(report).not.toMatch(/Does it predict|methods side by side/);
  // Spread and Tags were worked out for the report, and their pictures are of the final answers.
  expect(report.match(/Chance of being reached/g)).toHaveLength(2);
});
