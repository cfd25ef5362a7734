import { command, expect, flags, generated, research, shared, test, written } from "./support.ts";

interface Replay {
  item: string;
  adopters: { person: string }[];
}

const LOOKS = ["Thresholds", "Hazard", "Exposure", "Categories", "Bass fit", "Compare"];

test("the replay is the command's, and each closer look has a reading", async ({ app, page }) => {
  const expected = command<Replay>("replay", ...flags(generated()));
  await app.show("Replay");
  await expect(app.headline).toContainText(expected.item);
  await expect(app.headline).toContainText(`${expected.adopters.length} of 160 people`);
  const listed = (await app.rows("The adopters in order")).map((row) => row[0]);
  expect(listed).toEqual(expected.adopters.slice(0, 50).map(({ person }) => person));
  for (const look of LOOKS) {
    await app.press(look);
    await expect(page.locator(".finding")).toContainText(/\d/);
    await expect(page.locator(".closer")).not.toContainText(/sways|persuad|set off|caused|NaN/);
    await app.expectAccessible(look);
  }
});

test("adopters light up step by step, and stay lit", async ({ app, page }) => {
  await app.open(
    written({
      "graph.csv": "source,target\nann,bob\nbob,cy\ncy,di\n",
      "log.csv": "user,item,time\nann,12,1\nbob,12,2\ncy,12,3\n",
    }),
  );
  await app.show("Replay");
  await expect(app.headline).toHaveText(
    "ann was first to take up item 12, at step 1. After 2 steps, 3 of 4 people had.",
  );
  await page.locator(".network").getByRole("button", { name: "Numbers" }).click();
  const lit = async () => (await app.rows("People in the picture")).map((row) => row[0]).sort();
  await page.getByRole("slider", { name: "Time" }).fill("0");
  await expect.poll(lit).toEqual(["ann"]);
  await app.press("One step on");
  await expect.poll(lit).toEqual(["ann", "bob"]);
  expect(await app.rows("Arrows in the picture")).toEqual([
    ["ann", "bob", "The likeliest source: a guess"],
  ]);
  await app.press("Play");
  await expect.poll(lit).toEqual(["ann", "bob", "cy"]);

  await app.press("Adopters alone");
  expect((await app.save("Save as SVG: Network")).toString()).not.toContain(">di<");
});

test("an item's name leads to its replay", async ({ app, page }) => {
  await app.search("Find a person", "Bao Birch");
  const card = page.getByRole("region", { name: "Picked person" });
  await card.getByText(/\d+ actions/).click();
  const item = card.getByRole("listitem").first().getByRole("button");
  const name = await item.textContent();
  await item.click();
  await expect(app.headline).toContainText(`first to take up ${name},`);
});

test("the lottery spreads from New Hampshire on", async ({ app, page }) => {
  await app.open([...research("us-state-policies"), shared("data/us-state-policies/people.csv")]);
  await app.show("Flows");
  await app.search("Keywords", "lott");
  await expect(app.headline).toContainText("New Hampshire was first to take up lott, in 1964.");
  await app.press("Replay it");
  await app.press("Colour, size and filter");
  await app.set("The dots are", "states");
  await expect(app.headline).toContainText(/New Hampshire .* After 29 years, \d+ of 50 states had/);
  await expect(page.locator(".detail")).toContainText(/within \d+ years of a neighbour/);
  expect((await app.rows("The adopters in order"))[1].slice(0, 2)).toEqual(["New York", "1967"]);
  await page.getByRole("slider", { name: "Time" }).fill("0");
  await app.press("Play");
  await expect(page.locator(".player output")).toHaveText("1993");
});

test("the first screen says what this is, and moves", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await app.visit("");
  await expect(app.headline).toContainText("spread from person to person");
  await expect(page.getByRole("button", { name: "Pause" })).toBeVisible();
  await expect(app.network).toBeInViewport({ ratio: 0.8 });
  await expect(page.locator("main")).not.toContainText(/STRIP|\bEM\b|\btau\b|Stream/);
  await app.expectAccessible("the first screen");
  await app.press("Start a lesson");
  await expect(page.getByRole("region", { name: "Lesson" })).toBeVisible();
});

test("files opened from the first screen are replayed", async ({ app, page }) => {
  const files = generated("--people", "30");
  await app.visit("");
  const chooser = page.waitForEvent("filechooser");
  await app.press("Open your files");
  await (await chooser).setFiles(files);
  await expect(app.headline).toContainText("of 30 people");
});

test("with reduced motion the first screen is still", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.visit("");
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  await expect(page.getByRole("button", { name: "One step on" })).toBeDisabled();
});

test("a link with choices and no view opens Influence", async ({ app, page }) => {
  await app.visit("example=class");
  await expect(page.getByRole("link", { name: "Influence" })).toHaveAttribute("aria-current");
});
