import type { Locator } from "@playwright/test";
import { expect, research, test } from "../../tests/browser/support.ts";
import { timeChange } from "./support.ts";

test("Structures on christianity", async ({ app, page }) => {
  await app.open(research("christianity"));
  await app.show("Structures");
  await app.drawn();
  await app.openMethod();
  const tau = page.getByRole("textbox", { name: "tau" });
  const method = page.getByRole("combobox", { name: "Counting" });
  const best = new Map<string, number>();
  const measure = async (name: string, field: Locator, value: string) => {
    best.set(name, Math.min(await timeChange(field, value), best.get(name) ?? Infinity));
    await expect(page.locator(".working")).toHaveCount(0);
  };
  // Each tau is new, since the page remembers its answers.
  for (let round = 0; round < 5; round++) {
    await measure("tau about 30d, sized up, counted and shown", tau, `${30 + round}d`);
    await measure("tau about 365d, sized up, counted and shown", tau, `${361 + round}d`);
    await measure("tau about 365d, basic", method, "basic");
    await app.select("Counting", "exact");
  }
  await expect(app.headline).toContainText("know each other");
  for (const [name, time] of best) console.log(`christianity, ${name}: ${time.toFixed(0)} ms`);
});
