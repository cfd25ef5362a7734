import { command, expect, research, shared, test } from "../../tests/browser/support.ts";
import { median, report, timeChange, timeHeadline } from "./support.ts";

/** Timings take the best of so many, since a shared machine only ever adds to them. */
const REPEATS = 9;

function timeCommand(...words: string[]): number {
  const once = () => {
    const started = performance.now();
    command(...words, "--threads", "1");
    return performance.now() - started;
  };
  return Math.min(...Array.from({ length: REPEATS }, once));
}

test("Spread on christianity", async ({ app, page }) => {
  await app.open(research("christianity"));
  await app.show("Spread");
  await app.drawn();
  await app.openMethod();
  const tau = page.getByRole("textbox", { name: "Follows within (tau)" });
  const time = await timeChange(tau, "30d");
  await expect(app.headline).toContainText("of 2,897");
  console.log(`christianity at 30d, weights learned and 5 seeds certified: ${time.toFixed(0)} ms`);
});

test("Spread on NetHEPT, beside the command", async ({ app, page }) => {
  const graph = shared("data/graphs/nethept.csv");
  await app.open([graph]);
  await app.drawn();
  await page.getByRole("slider", { name: "How many" }).fill("50");
  const reading = timeCommand("inspect", "--graph", graph);
  for (const model of ["ic", "lt"]) {
    await app.select("Model", model);
    const times = [];
    for (let seed = 2; seed < 2 + REPEATS; seed++) {
      const field = page.getByRole("textbox", { name: "Random seed" });
      times.push(await timeChange(field, String(seed)));
    }
    await expect(app.headline).toContainText("these 50 people");
    const native = timeCommand("seeds", "-k", "50", "--model", model, "--graph", graph) - reading;
    const ratio = (Math.min(...times) / native).toFixed(2);
    console.log(
      `${model}: page ${Math.min(...times).toFixed(0)} ms, command ${native.toFixed(0)} ms after reading: ${ratio} times`,
    );
  }
});

test("sliders on 1,000 people", async ({ app, page }) => {
  test.setTimeout(60_000);
  for (const model of ["ic", "threshold", "sir"]) {
    await app.visit(
      `example=network&network.shape=random&network.people=1000&view=spread&spread.model=${model}`,
    );
    await expect(app.dataset).toContainText("1,000 people");
    await app.drawn();
    for (const slider of await page.locator(".view .controls").getByRole("slider").all()) {
      const now = Number(await slider.inputValue());
      const step = Number((await slider.getAttribute("step")) ?? 1);
      const [first, last]: number[][] = [[], []];
      // Each value is new, since the page remembers its answers.
      for (let steps = 1; steps <= 5; steps++) {
        const headline = timeHeadline(page);
        last.push(await timeChange(slider, String(now + steps * step)));
        first.push(await headline);
      }
      const name = `${model}, ${await slider.getAttribute("aria-label")}`;
      report(`${name}, first answer`, median(first), "ms");
      report(`${name}, final answer`, median(last), "ms");
    }
  }
});
