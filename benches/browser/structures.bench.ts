import type { Locator } from "@playwright/test";
import { expect, research, test } from "../../tests/browser/support.ts";

/** Milliseconds from a change of a field until the view has its answer, timed inside the page. */
function change(field: Locator, value: string): Promise<number> {
  return field.evaluate(
    (field: HTMLInputElement, value) =>
      new Promise<number>((done) => {
        const view = field.closest(".view") as Element;
        const start = performance.now();
        const observer = new MutationObserver(() => {
          if (view.getAttribute("aria-busy") !== "false") return;
          observer.disconnect();
          done(performance.now() - start);
        });
        observer.observe(view, { attributeFilter: ["aria-busy"] });
        field.value = value;
        field.dispatchEvent(new Event("change", { bubbles: true }));
      }),
    value,
  );
}

test("Structures on christianity", async ({ app, page }) => {
  await app.open(research("christianity"));
  await app.show("Structures");
  await app.drawn();
  await app.openMethod();
  const tau = page.getByRole("textbox", { name: "tau" });
  const method = page.getByRole("combobox", { name: "Counting" });
  const best = new Map<string, number>();
  const measure = async (name: string, field: Locator, value: string) => {
    best.set(name, Math.min(await change(field, value), best.get(name) ?? Infinity));
    await expect(page.locator(".working")).toHaveCount(0);
  };
  for (let round = 0; round < 5; round++) {
    await measure("tau 30d, sized up, counted and shown", tau, "30d");
    await measure("tau 365d, sized up, counted and shown", tau, "365d");
    // The size of the job is remembered, so coming back to `exact` is the count alone.
    await measure("tau 365d, basic", method, "basic");
    await measure("tau 365d, exact", method, "exact");
  }
  await expect(app.headline).toContainText("persuade");
  for (const [name, time] of best) console.log(`christianity, ${name}: ${time.toFixed(0)} ms`);
});
