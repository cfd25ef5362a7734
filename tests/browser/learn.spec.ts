import { expect, test } from "./support.ts";

function figure(text: string, pattern: RegExp): number {
  expect(text).toMatch(pattern);
  return Number(text.match(pattern)?.[1].replaceAll(",", ""));
}

test("each view steps through how it works, and cites its paper", async ({ app, page }) => {
  await app.visit("example=class");
  for (const view of ["Influence", "Structures", "Flows", "Spread", "Tags"]) {
    await app.show(view);
    await app.press("How it works");
    const dialog = page.getByRole("dialog", { name: `How ${view} works` });
    await expect(dialog).toContainText(/From .*“.*”, 20\d\d/);
    const steps = figure((await dialog.textContent()) ?? "", /Step 1 of (\d)/);
    for (let step = 1; step < steps; step++) await app.press("Next");
    await expect(dialog).toContainText(`Step ${steps} of ${steps}`);
    await dialog.getByRole("button", { name: "Close" }).click();
  }
});

test("a planted truth is recovered, and its world can be explored", async ({ app, page }) => {
  await app.press("Examples");
  await page.getByRole("button", { name: "Plant a truth" }).click();
  const dialog = page.getByRole("dialog", { name: "Plant a truth" });
  await expect(dialog).toContainText("evidence of influence");
  await expect(dialog).toContainText("No bonus was planted");
  const [em] = await app.rows("Each estimator's error");
  expect(em[0]).toBe("em");
  expect(Number(em[2])).toBeGreaterThan(0.7);

  await dialog.getByRole("slider", { name: "Bonus" }).fill("50");
  await expect(dialog).toContainText(/bonus of 50% was planted.*interval 1\.\d\d to/);

  await dialog.getByRole("slider", { name: "People", exact: true }).fill("60");
  await dialog.getByRole("slider", { name: "Mean chance" }).fill("0");
  await expect(dialog).not.toContainText("evidence of influence");
  await app.press("Explore this world");
  await expect(app.dataset).toContainText("Your planted world");
  await expect(page).toHaveURL(/planted.influence=0/);
});

test("every study of Replay, Influence and Spread ends in what it found", async ({ app, page }) => {
  const studies = [
    ...["thresholds", "hazard", "friends", "categories", "bass", "compare"].map(
      (study) => `view=replay&replay.study=${study}`,
    ),
    ...["trust", "delays", "sketches"].map((study) => `view=influence&influence.check=${study}`),
    ...["sweep", "blocking", "teams&spread.teams=Red:Ada Alder"].map(
      (study) => `view=spread&spread.study=${study}`,
    ),
    "view=spread&spread.compare=true",
  ];
  for (const study of studies) {
    await app.visit(`example=class&${study}`);
    if (study.includes("compare=")) await app.press("Try 1 to 10,000 runs");
    const panels = page.locator(":is(.closer, .studies) .panel:not(:has(textarea))");
    await expect(panels.first()).toBeVisible();
    await expect(page.locator(".working")).toHaveCount(0);
    for (const panel of await panels.all()) {
      await expect(panel.locator("> .finding:last-child"), study).toHaveText(/\w.*\.$/);
    }
  }
});

test("How it works knows every model, and uses a projector's width", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.visit("view=spread&example=class&spread.model=sir");
  await app.press("How it works");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("Ana is infectious");
  await expect(dialog).toBeInViewport({ ratio: 1 });
  expect((await dialog.boundingBox())?.width).toBeGreaterThan(1500);
  await app.press("Blocking and rivals");
  await expect(dialog).toContainText("We may block one person");
  await app.press("Close");
  await app.press("Terms");
  for (const term of ["Small world", "SIR, SIS", "Rival"]) await expect(dialog).toContainText(term);
  await app.press("Close");
  await app.press("Lesson");
  await expect(page.getByRole("heading", { name: "Epidemics" })).toBeVisible();
});
