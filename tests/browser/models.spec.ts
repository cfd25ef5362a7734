// Thresholds, epidemics, rivals, blocking and sweeps, on textbook networks and drawn ones.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { command, expect, generated, test } from "./support.ts";

const DRAWN = "view=spread&example=drawn&spread.mode=Visitor&spread.own=[0,1]";
const RING = "view=spread&example=network&network.rewiring=0&spread.k=2";
const TWO_NEEDED = 'spread.model=threshold&spread.need={"Count":2}';

test("a threshold cascade shows the cluster that stops it", async ({ app, page }) => {
  await app.visit(DRAWN);
  await page.getByRole("combobox", { name: "Model" }).selectOption("People need several friends");
  await expect(app.headline).toContainText("tips 8 of 8");
  await expect(page.getByRole("slider", { name: "Chance" })).toHaveCount(0);
  await page.getByRole("slider", { name: "Share needed" }).fill("50");
  await expect(app.headline).toContainText("tips 4 of 8");
  expect(await app.rows("Those who hold out")).toEqual([["E", "1", "2", "4"]]);
  await expect(page.getByRole("region", { name: "Why it stopped" })).toContainText(/4 people.*75%/);
  await app.expectAccessible("a threshold cascade");
  await app.search("Add a seed", "F");
  await expect(app.headline).toContainText("tips 8 of 8");
});

test("an epidemic has its curves and its reproduction number, as in the command", async ({
  app,
  page,
}) => {
  await app.visit(`${RING}&spread.model=sir&spread.method=degree&spread.weights={"Uniform":0.5}`);
  const [graph] = generated("--network", "ring", "--people", "100");
  const settings = "-k 2 --model sir --method degree --weights 0.5 --runs 4000".split(" ");
  const native = command<{ spread: number }>("seeds", "--graph", graph, ...settings);
  await expect(app.headline).toContainText(`infects about ${native.spread.toPrecision(2)} of 100`);
  // Three other neighbours, each infected with a chance of two in three.
  await expect(page.locator(".detail")).toContainText("about 2.00 others");
  await expect(page.getByRole("region", { name: "Over time" })).toContainText(
    /Susceptible.*Infectious.*Recovered/s,
  );
  await page.getByRole("slider", { name: "Chance of infecting" }).fill("10");
  await expect(page.locator(".detail")).toContainText("outbreaks die out");
});

test("rewiring stops a complex contagion, beside the pinned run", async ({ app, page }) => {
  await app.visit(`${RING}&${TWO_NEEDED}&spread.study=sweep&spread.swept=rewiring`);
  await expect(app.headline).toContainText("tips 100 of 100");
  await expect(page.locator(".experiments .finding")).toContainText(/changes fastest between \d/);
  await app.press("Pin this run, to compare");
  await page.getByRole("slider", { name: "Ties rewired" }).fill("60");
  const sides = page.getByRole("region", { name: "Side by side" });
  await expect(sides).toContainText(
    /Pinned: reaches 100 of 100.*Now: reaches \d\d? of.*60% rewired/s,
  );
  await expect(page).toHaveURL(/network.rewiring=60/);
});

test("the best person to block is found, and can be blocked", async ({ app, page }) => {
  await app.visit(`${DRAWN}&spread.weights={"Uniform":1}&spread.study=blocking&spread.to_block=1`);
  const best = page.getByRole("table", { name: "Ways to block" }).getByText("The best found");
  await expect(page.locator(".experiments")).toContainText("Blocking D leaves a reach of about 3.");
  await expect(page.getByRole("img", { name: /Reach against the share blocked/ })).toBeVisible();
  await app.expectAccessible("blocking");
  await best.click();
  await expect(app.headline).toContainText("3 of 8 with 1 blocked");
});

test("a click blocks someone, or starts a rival", async ({ app, page }) => {
  await app.visit(`${DRAWN}&spread.weights={"Uniform":1}`);
  await app.openMethod();
  await app.search("A rival's seeds: add", "H");
  await expect(app.headline).toContainText(/about 4 of 8.*The rival gets about 4/);
  const pair = 'drawn.people=[["A",5,50],["B",50,50],["C",95,50]]&drawn.ties=[[0,1],[1,2]]';
  await app.visit(`view=spread&example=drawn&${pair}&spread.mode=Visitor&spread.own=[0]`);
  await app.press("Blocks");
  await app.drawn();
  const { x, y } = await app.middle();
  await page.mouse.click(x, y);
  await expect(app.headline).toContainText("1 of 3 with 1 blocked");
});

test("teams are ranked, and a seed that two name starts for neither", async ({ app, page }) => {
  await app.visit('view=spread&example=drawn&spread.weights={"Uniform":1}&spread.study=teams');
  const teams = page.getByRole("textbox", { name: "The teams and their seeds" });
  await teams.fill("Red: A, Zed");
  await app.press("Score the teams");
  await expect(page.getByRole("alert")).toContainText('Red: There is no person "Zed"');
  await teams.fill("Red: D\nBlue: D, H");
  await app.press("Score the teams");
  await expect(page.locator(".teams .finding")).toHaveText("The lead is too close to call.");
  await app.press("Against one another");
  await expect(page.locator(".teams .finding")).toHaveText("Blue wins.");
  expect((await app.rows("Teams")).map((row) => Number.parseFloat(row[2]))).toEqual([8, 0]);
});

test("on a phone, the game shows strengths, and its verdict on the picture", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 740 });
  await app.visit("view=spread&example=class&spread.mode=Duel&spread.k=1");
  await expect(page.locator(".network .legend")).toContainText("more and stronger ties");
  await app.search("Add a seed", "Ada Alder");
  await expect(page.locator(".score")).toContainText(/Your reach: \d/);
  await app.press("The algorithm's turn");
  await expect(page.locator(".score")).toContainText("and the algorithm");
  await expect(page.locator(".score")).toBeInViewport();
  await app.expectAccessible("the game on a phone");
});

test("a network is drawn by mouse and keyboard, undone, and kept in its link", async ({
  app,
  page,
}) => {
  await app.press("Examples");
  await page.getByRole("button", { name: "Draw your own" }).click();
  const dialog = page.getByRole("dialog", { name: "Draw your own network" });
  const sheet = dialog.getByRole("group", { name: "The sheet" });
  const person = (name: string) => sheet.getByRole("button", { name, exact: true });
  await dialog.getByRole("button", { name: "Clear" }).click();
  await expect(dialog.getByRole("button", { name: "Use this network" })).toBeDisabled();
  await sheet.click({ position: { x: 60, y: 60 } });
  await sheet.click({ position: { x: 260, y: 60 } });
  await dialog.getByRole("button", { name: "Add a person" }).click();
  for (const name of ["A", "B"]) await person(name).click();
  for (const name of ["B", "C"]) await person(name).press("Enter");
  await expect(dialog.getByRole("status")).toHaveText("3 people and 2 ties.");

  const before = await person("A").getAttribute("style");
  await person("A").dragTo(sheet, { targetPosition: { x: 100, y: 200 } });
  await expect(person("A")).not.toHaveAttribute("style", before ?? "");
  await person("C").press("Delete");
  await expect(dialog.getByRole("status")).toHaveText("2 people and 1 tie.");
  for (const _ of ["removal", "move"]) await dialog.getByRole("button", { name: "Undo" }).click();
  await expect(person("A")).toHaveAttribute("style", before ?? "");

  await person("B").click();
  await dialog.getByRole("textbox", { name: "Name" }).fill('Bo, "<b>"');
  await page.keyboard.press("Enter");
  await app.expectAccessible("the sheet");
  await dialog.getByRole("button", { name: "Use this network" }).click();
  await expect(app.dataset).toContainText("3 people · 4 ties");
  await app.visit(`${new URL(page.url()).hash.slice(1)}&spread.k=1`);
  await expect(app.headline).toContainText('Bo, "<b>"');
});

test("every exercise on the teachers' page opens with an answer", async ({ app, page }) => {
  const manual = readFileSync(join(import.meta.dirname, "../../docs/teaching.md"), "utf8");
  const links = [...manual.matchAll(/`#(view=[^`]+)`/g)].map((match) => match[1]);
  expect(links.length).toBeGreaterThan(10);
  for (const link of links) {
    await app.visit(link);
    await expect(app.headline, link).toContainText(/\d/);
    await expect(page.getByRole("alert"), link).toHaveCount(0);
    // A key that the page does not know would be ignored without a word.
    if (link.includes("spread.study"))
      await expect(page.locator(".experiments .panel").first()).toBeVisible();
    const model = link.match(/spread.model=(\w+)/)?.[1];
    if (model) await expect(page.getByRole("combobox", { name: "Model" })).toHaveValue(model);
  }
});
