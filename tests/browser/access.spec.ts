import type { Page } from "@playwright/test";
import { expect, test } from "./support.ts";

const PERSON = "Bao Birch";

type Point = { x: number; y: number };

/** Puts fingers down, moves each in a line to its end, and lifts them. */
async function swipe(page: Page, ...fingers: [Point, Point][]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const at = (share: number) =>
    fingers.map(([from, to], id) => ({
      id,
      x: from.x + (to.x - from.x) * share,
      y: from.y + (to.y - from.y) * share,
    }));
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  for (let step = 1; step <= 8; step++) {
    await session.send("Input.dispatchTouchEvent", {
      type: "touchMove",
      touchPoints: at(step / 8),
    });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** Presses Tab until the focus is on something with this text. */
async function tabTo(page: Page, text: RegExp): Promise<void> {
  for (let presses = 0; presses < 60; presses++) {
    const focused = await page.evaluate(
      () => document.activeElement?.closest("button, a")?.textContent,
    );
    if (text.test(focused ?? "")) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab never reaches ${text}`);
}

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });

  test("a finger pans, two zoom, and a tap picks", async ({ app, page }) => {
    const card = page.getByRole("region", { name: "Picked person" });
    await app.drawn();
    await app.search("Find a person", PERSON);
    await card.getByRole("button", { name: "Close" }).tap();
    await app.drawn();
    const { x, y } = await app.middle();
    const aside = (by: number) => ({ x: x + by, y });
    await swipe(page, [aside(0), aside(-40)]);
    // Twice as close, about the middle, which puts the person twice as far from it.
    await swipe(page, [aside(-30), aside(-60)], [aside(30), aside(60)]);
    await app.drawn();
    await expect(card).toHaveCount(0);
    await page.touchscreen.tap(x - 80, y);
    await expect(card).toContainText(PERSON);
  });

  test("with the whole network in view, a finger scrolls the page", async ({ app, page }) => {
    await app.drawn();
    const { x, y } = await app.middle();
    const before = await page.evaluate(() => scrollY);
    await swipe(page, [
      { x, y },
      { x, y: y - 150 },
    ]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 50);
  });

  test("every study, a lesson and the generator are accessible", async ({ app, page }) => {
    await app.visit("example=class");
    for (const view of ["Influence", "Structures", "Flows", "Tags"]) {
      await app.show(view);
      const studies = page.getByRole("group", { name: "Look closer" }).getByRole("button");
      await expect(studies.first()).toBeVisible();
      for (const study of await studies.all()) {
        await study.tap();
        await expect(page.locator(".working")).toHaveCount(0);
        await app.expectAccessible(`${view}, ${await study.textContent()}`);
      }
    }
    await app.press("Lesson");
    await app.expectAccessible("a lesson");
    await app.press("Examples");
    await page.getByRole("button", { name: "Plant a truth" }).tap();
    await expect(page.getByRole("dialog")).toContainText("Connected friends");
    await app.expectAccessible("the generator");
  });
});

test("a lesson is completed by keyboard", async ({ app, page }) => {
  const lesson = page.getByRole("region", { name: "Lesson" });
  await tabTo(page, /^Lesson$/);
  await page.keyboard.press("Enter");
  for (const step of [1, 2]) {
    await expect(lesson).toContainText(`${step} of 3`);
    await app.answered();
    const guess = lesson.getByRole("group", { name: "Your guess" }).getByRole("button").first();
    await tabTo(page, new RegExp(`^${await guess.textContent()}$`));
    await page.keyboard.press("Enter");
    await expect(page.locator(".veiled")).toHaveCount(0);
    await tabTo(page, /^Next$/);
    await page.keyboard.press("Enter");
  }
  await app.answered();
  await tabTo(page, /^Show me$/);
  await page.keyboard.press("Enter");
  await expect(lesson).toContainText("A day will do");
  await tabTo(page, /^Next$/);
  await page.keyboard.press("Enter");
  await expect(lesson).toContainText("Things to try");
});

test("the network and the flow diagram have tables of what they show", async ({ app, page }) => {
  await app.show("Spread");
  const [[best]] = await app.rows("Seeds");
  await page.locator(".network").getByRole("button", { name: "Numbers" }).click();
  const people = await app.rows("People in the picture");
  expect(people[0]).toEqual([best, "Told first"]);
  expect(people[5][1]).toMatch(/^Reached in \d+% of/);

  await app.show("Flows");
  const band = await page.locator(".sankey path").first().getAttribute("aria-label");
  await page.locator(".sankey").getByRole("button", { name: "Numbers" }).click();
  const [[from, to, share]] = await app.rows("From origins to receivers");
  expect(band).toBe(`${from} to ${to}: ${share} of the flow`);
});

test("with reduced motion, a cascade plays a step a second", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.clock.install();
  await app.visit("view=spread");
  await app.press("One cascade");
  await app.drawn();
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.press("Play");
  const step = page.getByRole("slider", { name: "Step" });
  await page.clock.runFor(900);
  await expect(step).toHaveValue("0");
  await page.clock.runFor(200);
  await expect(step).toHaveValue("1");
});
