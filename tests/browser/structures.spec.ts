import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  type App,
  command,
  count,
  expect,
  flags,
  generated,
  research,
  shared,
  test,
  written,
} from "./support.ts";

type Counts = { patterns: { id: string; active: number; inactive: number }[] };

/** The active and inactive counts of C1 to C20, without a sampler's intervals. */
async function counts(app: App): Promise<string[][]> {
  const rows = await app.rows("Every count");
  return rows.map((row) => row.slice(1, 3).map((cell) => cell.split(" ")[0]));
}

function card(page: Page, id: string) {
  return page.locator(`[data-pattern=${id}]`);
}

/** On each item, `friends` people act in turn. Hubs follow them all, and every other hub then acts. */
function crowd(friends: number, hubs: number, items: number): string[] {
  const each = (length: number, row: (index: number) => string) =>
    Array.from({ length }, (_, index) => row(index)).join("");
  const ties = each(friends, (friend) => each(hubs, (hub) => `f${friend},hub${hub}\n`));
  const actions = (item: number) =>
    each(friends, (friend) => `f${friend},i${item},${friend}\n`) +
    each(hubs / 2, (hub) => `hub${hub},i${item},${friends}\n`);
  return written({
    "graph.csv": `source,target\n${ties}`,
    "log.csv": `user,item,time\n${each(items, actions)}`,
  });
}

test("the example answers the paper's question, with the command's counts", async ({ app }) => {
  await app.show("Structures");
  await expect(app.headline).toContainText(/know each other persuade more than .*\d+%.*\d+%/);
  const files = flags(generated());
  for (const method of ["exact", "s3"]) {
    await app.select("Counting", method);
    const { patterns } = command<Counts>("structures", "--method", method, ...files);
    const rounded = (value: number) => count(Math.max(0, Math.round(value)));
    expect(await counts(app)).toEqual(patterns.map((p) => [p.active, p.inactive].map(rounded)));
  }
});

test("christianity gives the expected counts", async ({ app }) => {
  const cases = JSON.parse(readFileSync(shared("expected/structures.json"), "utf8"));
  const right = cases.find((entry: { tau: string }) => entry.tau === "30d");
  await app.open(research("christianity"));
  await app.show("Structures");
  await app.set("tau", "30d");
  for (const inactive of ["once", "published"]) {
    await app.select("Those who did not act", inactive);
    const wanted = right.active.map((active: number, index: number) =>
      [active, right[`inactive_${inactive}`][index]].map(count),
    );
    expect(await counts(app)).toEqual(wanted);
  }
});

test("a hub's count passes 2^32", async ({ app }) => {
  await app.open(crowd(3000, 2, 1));
  await app.show("Structures");
  await app.set("tau", "5000");
  const triples = (3000 * 2999 * 2998) / 6;
  expect(triples).toBeGreaterThan(2 ** 32);
  expect((await counts(app))[7]).toEqual([count(triples), count(triples)]);
});

test("choosing a pattern shows its instances, with names and times", async ({ app, page }) => {
  await app.open(
    written({
      "graph.csv": "source,target\nann,bob\nann,cy\nbob,cy\ncy,dee\n",
      "log.csv": "user,item,time\nann,jazz,11\nbob,jazz,12\ncy,jazz,13\n",
    }),
  );
  await app.show("Structures");
  await app.set("tau", "5");
  await expect(app.headline).toContainText("too little data");
  await expect(card(page, "C4")).toHaveClass("scarce");
  const steps = page.getByRole("list", { name: "Who acted, and when" }).getByRole("listitem");
  await expect(steps).toHaveText(["aannstep 11", "bbobstep 12", "tcystep 13"]);

  await card(page, "C11").getByRole("button").click();
  await expect(steps).toHaveText([
    "aannstep 11",
    "bbobstep 12",
    "ccystep 13",
    "tdeenot by step 18",
  ]);
  expect(await app.rows("Instances")).toEqual([["dee", "jazz", "did not act"]]);

  await card(page, "C1").getByRole("button").click();
  await app.search("Find a person", "bob");
  await expect(steps).toHaveText(["aannstep 11", "tbobstep 12"]);
  await app.search("Find a person", "ann");
  await expect(page.getByRole("region", { name: "C1 in your data" })).toContainText(
    "None was found",
  );
});

test("a huge job is sized up first, and can be sampled to an error", async ({ app, page }) => {
  await app.open(crowd(1500, 40, 60));
  await app.show("Structures");
  await app.set("tau", "2000");
  await expect(app.headline).toContainText(/would take roughly \d+/);
  await expect(page.getByRole("button", { name: "Count exactly" })).toBeVisible();
  await expect(page.getByRole("button", { name: /Sample/ })).toHaveCount(0);
  await app.openMethod();
  await page.getByRole("combobox", { name: "Counting" }).selectOption("s1");
  // A loose error keeps the test quick.
  await app.set("Error to reach", "0.2");
  await expect(page.locator(".detail")).toContainText(/within (1?\d|20)(\.\d)?% of their exact/);
  await expect(card(page, "C3").locator("strong")).toHaveText(/^[45]\d%$/);
});

test("the three studies are drawn", async ({ app, page }) => {
  await app.show("Structures");
  const study = async (button: string, chart: string) => {
    await page.getByRole("button", { name: button }).click();
    await expect(page.getByRole("img", { name: new RegExp(`^${chart}`) })).toBeVisible();
    await expect(page.locator(".structure-studies .working")).toHaveCount(0);
    await page
      .locator(".structure-studies")
      .getByRole("button", { name: "Numbers" })
      .first()
      .click();
    return app.rows(chart);
  };
  expect((await study("Waiting", "Probability against tau")).length).toBeGreaterThan(15);
  expect(await study("Sampling", "Error against work")).toHaveLength(15);
  expect(await app.rows("Exact and sampled probabilities")).toHaveLength(20);
  await expect(page.getByRole("img", { name: "signed error" })).toBeVisible();
  const scores = await study("Predicting", "Scores as groups");
  type Prediction = { groups: { auc: number }[]; verdict: string };
  const { groups, verdict } = command<Prediction>("structures-predict", ...flags(generated()));
  expect(scores.slice(0, 5).map((row) => row[2])).toEqual(groups.map(({ auc }) => auc.toFixed(3)));
  await expect(page.locator(".structure-studies")).toContainText(verdict);
});
