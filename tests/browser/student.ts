import type { Locator } from "@playwright/test";
import { type App, expect } from "./support.ts";

const EVIDENCE = ".overlay, .chart canvas, table, .evidence-line span, [data-pattern] button";

/** What a step reveals: the lesson's right answer, and the live page's own words. */
export interface Revealed {
  verdict: string;
  before: string;
  after: string;
}

/** Takes a lesson step by step, and checks at each that its evidence is in view. */
export class Student {
  readonly app: App;
  readonly lesson: Locator;
  readonly before: Locator;
  readonly after: Locator;

  constructor(app: App) {
    this.app = app;
    this.lesson = app.page.getByRole("region", { name: "Lesson" });
    this.before = app.page.locator(".exhibit.before");
    this.after = app.page.locator(".exhibit.after");
  }

  /** Takes the first option, and goes on. */
  async guess(look?: () => Promise<void>): Promise<Revealed> {
    await expect(this.after.locator(".veiled[inert] .view")).toHaveCount(1);
    await expect(this.after).toContainText("Guess first");
    const options = this.lesson.getByRole("group", { name: "Your guess" });
    await options.getByRole("button").first().click();
    await expect(this.app.page.locator(".veiled")).toHaveCount(0);
    await this.expectEvidenceInView(2);
    const [left, right] = [await this.before.boundingBox(), await this.after.boundingBox()];
    expect(left?.y).toBe(right?.y);
    await look?.();
    return this.goOn(await this.before.innerText());
  }

  /** Checks too early, and after each wrong try, and then does it right. */
  async task(right: () => Promise<unknown>, ...wrong: (() => Promise<unknown>)[]) {
    for (const attempt of [async () => {}, ...wrong]) {
      await attempt();
      await this.check("Not yet");
    }
    await right();
    await this.check("Done");
    return this.goOn("");
  }

  async check(outcome: string): Promise<void> {
    await this.expectEvidenceInView(1);
    await this.lesson.getByRole("button", { name: "Check" }).click();
    await expect(this.lesson.getByRole("status")).toContainText(outcome);
    await this.expectEvidenceInView(1);
  }

  async pick(label: string, ...names: string[]): Promise<void> {
    for (const name of names) await this.app.search(label, name);
  }

  async slide(name: string, value: number): Promise<void> {
    await this.app.page.getByRole("slider", { name }).fill(`${value}`);
  }

  async goOn(before: string): Promise<Revealed> {
    const verdict = await this.lesson.getByRole("status").innerText();
    const [after, place] = [await this.after.innerText(), this.lesson.locator("header small")];
    const step = await place.innerText();
    await this.lesson.getByRole("button", { name: "Next" }).click();
    await expect(place).not.toHaveText(step);
    return { verdict, before, after };
  }

  async expectEvidenceInView(count: number): Promise<void> {
    const exhibits = this.app.page.locator(".exhibit");
    await expect(exhibits.locator(".view[aria-busy=false]")).toHaveCount(count);
    await expect(exhibits.locator(".working")).toHaveCount(0);
    for (const exhibit of await exhibits.all()) {
      await expect(exhibit.locator(EVIDENCE).filter({ visible: true }).first()).toBeVisible();
      await expect.soft(exhibit).toBeInViewport({ ratio: 0.99, timeout: 2000 });
    }
    await expect.soft(this.lesson).toBeInViewport({ ratio: 0.99, timeout: 2000 });
    const overflow = () => document.documentElement.scrollWidth - innerWidth;
    expect.soft(await this.app.page.evaluate(overflow)).toBeLessThanOrEqual(0);
  }
}
