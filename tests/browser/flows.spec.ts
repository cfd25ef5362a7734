import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import {
  type App,
  command,
  expect,
  flags,
  generated,
  research,
  shared,
  test,
  written,
} from "./support.ts";

interface Ranked {
  person: string;
  share: number;
}

/** Jazz runs from ann to cy by bob and by dee; folk then runs from bob to cy. */
function chain(): string[] {
  return written({
    "graph.csv": "source,target\nann,bob\nbob,cy\nann,dee\ndee,cy\n",
    "log.csv":
      "user,item,time,tags\nann,jazz,0,old\nbob,jazz,1,old\ndee,jazz,2,\ncy,jazz,3,\n" +
      "bob,folk,4,\ncy,folk,5,\ncy,folk,6,\n",
  });
}

async function openAllAlike(app: App, files: string[]): Promise<void> {
  await app.open(files);
  await app.show("Flows");
  await app.press("All alike");
}

async function expectRows(app: App, table: string, rows: string[][]): Promise<void> {
  await expect.poll(() => app.rows(table)).toEqual(rows);
}

/** The page's top five are `wanted`, to the digits that it shows. */
async function expectInfluencers(app: App, wanted: Ranked[]): Promise<void> {
  const rows = await app.rows(/Top influencers|Where flows start/);
  for (const [rank, { person, share }] of wanted.slice(0, 5).entries()) {
    expect(rows[rank][0]).toBe(person);
    const shown = Number.parseFloat(rows[rank][1]);
    expect(Math.abs(shown - 100 * share)).toBeLessThanOrEqual(shown < 10 ? 0.05 : 0.5);
  }
}

test("the example's influencers are the command's, by either method", async ({ app, page }) => {
  await app.show("Flows");
  await app.openMethod();
  const halfLife = await page.getByRole("textbox", { name: "Half-life" }).inputValue();
  const query = [...flags(generated()), "--half-life", halfLife, "--discount", "0.25"];
  for (const method of ["exact", "tree"]) {
    await app.select("Summing", method);
    const native = command<{ influencers: Ranked[] }>("flows", ...query, "--method", method);
    await expectInfluencers(app, native.influencers);
  }
});

test("christianity gives the expected influencers", async ({ app, page }) => {
  const cases: { data: string; keywords: string[] | null; influencers: Ranked[] }[] = JSON.parse(
    readFileSync(shared("expected/flows.json"), "utf8"),
  );
  const [all, one] = cases.filter(({ data }) => data === "christianity");
  await openAllAlike(app, research("christianity"));
  await expectInfluencers(app, all.influencers);
  await expect(page.locator(".detail")).toContainText("1.42e25");
  await app.search("Keywords", one.keywords?.[0] ?? "");
  await expectInfluencers(app, one.influencers);
});

test("keywords are completed, guessed, trending and removed", async ({ app, page }) => {
  await openAllAlike(app, chain());
  await expect(app.headline).toHaveText(
    "ann stands at the start of 57% of the flow of all keywords.",
  );

  const offered = page.getByRole("listbox", { name: "Keywords" }).getByRole("option");
  await page.getByRole("combobox", { name: "Keywords" }).fill("#JA");
  await expect(offered).toHaveText(["jazz4 people"]);
  await page.getByRole("combobox", { name: "Keywords" }).fill("flok");
  await expect(offered.first()).toHaveText("folknearest match");
  await page.keyboard.press("Enter");
  await expect(page.locator(".detail")).toContainText(
    "bob stands at the start of 100% of the flow of folk.",
  );

  const trending = page.getByRole("group", { name: "Trending" }).getByRole("button");
  await expect(trending).toHaveText(["jazz", "folk"]);
  await trending.first().click();
  await expect(page.locator(".detail")).toContainText(
    "ann stands at the start of 67% of the flow of jazz.",
  );
  await app.press("Remove jazz");
  await expect(app.headline).toContainText("all keywords");

  await app.select("Taken from", "tags");
  await app.search("Keywords", "old");
  await expect(app.headline).toContainText("ann stands at the start of 100% of the flow of old.");
});

test("the timeline is scrubbed and played", async ({ app, page }) => {
  await openAllAlike(app, chain());
  await page.getByRole("slider", { name: "As of" }).fill("2");
  await expect(app.headline).toHaveText(
    "ann stands at the start of 100% of the flow of all keywords by step 2.",
  );
  await expect(page.getByRole("group", { name: "Strongest pairs" }).locator("path")).toHaveCount(2);
  await page.getByRole("button", { name: "Play" }).click();
  await expect(app.headline).toHaveText(
    "ann stands at the start of 57% of the flow of all keywords.",
  );
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
});

test("Method narrows and weighs the flows", async ({ app, page }) => {
  await openAllAlike(app, chain());
  const detail = page.locator(".detail");
  await app.select("Summing", "tree");
  await expect(detail).toContainText("they number 8.");
  await page.getByRole("slider", { name: "Most hops" }).fill("1");
  await expect(detail).toContainText("they number 6.");
  await app.search("Only to", "cy");
  await expect(app.headline).toHaveText(
    "bob stands at the start of 75% of the flow of all keywords to cy.",
  );
  await app.set("Most paths (N)", "1");
  await expect(page.getByText("The tree let go of")).toBeVisible();
  await app.set("Threshold", "7");
  await expect(page.getByRole("alert").first()).toContainText("from 0 to 1");
});

test("the diagram leads to routes, and links are suggested", async ({ app, page }) => {
  await openAllAlike(app, chain());
  await expect(page.getByText("5 strongest pairs, with 100% of the flow")).toBeVisible();
  await expectRows(app, "Heaviest routes", [
    ["ann → bob → cy", "50%"],
    ["ann → dee → cy", "50%"],
  ]);
  await page.getByRole("button", { name: "bob to cy: 29% of the flow" }).press("Enter");
  await expectRows(app, "Heaviest routes", [["bob → cy", "100%"]]);
  await expect(page.getByText("folk (50%), jazz (50%)")).toBeVisible();
  await app.search("Another receiver", "ann");
  await expect(page.getByText("No flow runs from the one to the other")).toBeVisible();

  await app.press("Suggested links");
  await expectRows(app, "Suggested links", [["ann", "cy", "29%", "40%"]]);
});

test("a person's card shows where their flows start and end, and how", async ({ app, page }) => {
  await openAllAlike(app, chain());
  await page.getByRole("table", { name: "Where flows start" }).getByText("bob").click();
  await expectRows(app, "Comes most after", [["ann", "100%"]]);
  await expectRows(app, "Comes most before", [["cy", "100%"]]);
  const card = page.getByRole("region", { name: "The flows of bob" });
  await expect(card.locator(".legend li")).toHaveText(["jazz", "folk"]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("curves compare keywords with themselves and with each other", async ({ app, page }) => {
  await openAllAlike(app, chain());
  await app.press("Over time");
  const panel = page.getByRole("region", { name: "Keywords over time" });
  await expect(panel.locator(".legend li")).toHaveText(["jazz", "folk"]);
  await panel.getByRole("button", { name: "Numbers" }).click();
  const folkAtTheEnd = async () => (await app.rows("Keywords over time")).at(-1)?.join(" ");
  await expect.poll(folkAtTheEnd).toContain("50%");
  await app.press("Against the others");
  await expect.poll(folkAtTheEnd).toContain("14%");
});

test("the evaluation and pruning show the command's figures", async ({ app, page }) => {
  const files = flags(generated());
  await app.show("Flows");
  await app.press("All alike");

  await app.press("Evaluation");
  const { rankings } = command<{ rankings: { area: number }[] }>("flows", "evaluate", ...files);
  const areas = (await app.rows("Evaluation")).map(([, area]) => area.split(" ")[0]);
  expect(areas).toEqual(rankings.map(({ area }) => area.toFixed(3)));

  await app.press("Pruning");
  await page.locator(".closer").getByRole("button", { name: "Numbers" }).first().click();
  const { losses } = command<{ losses: { flow_lost: number }[] }>(
    ...["flows", "pruning", ...files, "--sizes", "3", "--alphas", "0.25"],
  );
  const [[series, paths, lost]] = await app.rows("Flow lost");
  expect([series, paths]).toEqual(["alpha 0.25", "3"]);
  expect(Number.parseFloat(lost)).toBeCloseTo(100 * losses[0].flow_lost, 0);
});

test("a dropped export of tweets gives the influencers of #sibhack", async ({ app, page }) => {
  const file = shared("data/messages/twitter-v1.json");
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "twitter-v1.json"));
      return transfer;
    },
    readFileSync(file, "utf8"),
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(app.dataset).toContainText("twitter-v1.json");
  await app.show("Flows");
  await app.search("Keywords", "#sibhack");
  await expect(page.locator(".detail")).toContainText("of the recent flow of #sibhack");

  await app.press("All alike");
  const native = command<{ influencers: Ranked[] }>(
    "flows",
    "--log",
    file,
    "--keywords",
    "SibHack",
  );
  expect(native.influencers.length).toBeGreaterThan(5);
  await expectInfluencers(app, native.influencers);
});

test("a log streams past a network that was opened alone, and ranks as the command does", async ({
  app,
  page,
}) => {
  const files = generated("--people", "40", "--actions", "20000");
  await app.open([files[0]]);
  await app.show("Flows");
  await expect(app.headline).toHaveText("Flows needs an activity log.");
  await page.getByLabel("Stream a large log").setInputFiles(files[1]);
  await expect(page.getByRole("region", { name: "Stream" })).toContainText(/Streamed.*20,000 rows/);
  const native = command<{ influencers: Ranked[] }>(
    "flows",
    "--stream",
    "--discount",
    "0.25",
    ...flags(files),
  );
  const rows = await app.rows("Where flows start");
  expect(rows.slice(0, 5).map(([name]) => name)).toEqual(
    native.influencers.slice(0, 5).map(({ person }) => person),
  );
});

test("the ranking is live while a stream runs", async ({ app, page }) => {
  await app.show("Flows");
  await app.openMethod();
  await page.getByRole("button", { name: "generated actions" }).click();
  const meter = page.getByRole("region", { name: "Stream" });
  await expect(meter).toContainText(/Streaming.*Rows a second/);
  expect((await app.rows("Where flows start")).length).toBeGreaterThan(10);
  await expect(app.headline).toContainText(/at the start of \d/);
  await expect(meter).toContainText("idle keywords were retired");
  await app.press("Close the stream");
  await expect(meter).toHaveCount(0);
});

test("a column about people can say who is relevant", async ({ app, page }) => {
  await app.open([
    ...chain(),
    ...written({ "people.csv": "id,citations\nann,9\nbob,0\ncy,0\ndee,0\n" }),
  ]);
  await app.show("Flows");
  await app.press("Evaluation");
  await page.getByRole("combobox", { name: "Who counts, by" }).selectOption("citations");
  await expect(page.locator(".flows-studies")).toContainText(
    "the 1 person with the highest citations",
  );
  await expect(page.locator(".flows-studies .finding")).toBeVisible();
});
