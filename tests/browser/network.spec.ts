import { type App, expect, test } from "./support.ts";

const PERSON = "Bao Birch";

async function hoverAt(app: App, x: number, y: number): Promise<void> {
  await app.drawn();
  await app.page.mouse.move(x - 1, y);
  await app.page.mouse.move(x, y);
}

test.beforeEach(async ({ app }) => {
  await app.drawn();
  await app.search("Find a person", PERSON);
});

test("search centres a person, who stays there and picked in other views", async ({
  app,
  page,
}) => {
  await app.show("Flows");
  await expect(page.getByRole("region", { name: "Picked person" })).toContainText(PERSON);
  const { x, y } = await app.middle();
  await hoverAt(app, x, y);
  await expect(page.getByRole("tooltip")).toContainText(PERSON);
});

test("dragging pans, and the wheel zooms about the pointer", async ({ app, page }) => {
  const { x, y } = await app.middle();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 80, y + 40, { steps: 4 });
  await page.mouse.up();
  await page.mouse.wheel(0, -250);
  await hoverAt(app, x - 80, y + 40);
  await expect(page.getByRole("tooltip")).toContainText(PERSON);

  // Zooming about the middle moves the person half as far again.
  await page.getByRole("button", { name: "Zoom in" }).click();
  await hoverAt(app, x - 120, y + 60);
  await expect(page.getByRole("tooltip")).toContainText(PERSON);
});

test("the keyboard pans and clears, and a click picks", async ({ app, page }) => {
  const card = page.getByRole("region", { name: "Picked person" });
  await app.network.press("Escape");
  await expect(card).toHaveCount(0);
  await app.network.press("ArrowRight");
  const { x, y } = await app.middle();
  await page.mouse.click(x - 60, y);
  await expect(card).toContainText(PERSON);
});

test("a picked person shows their log rows, and can be focused on", async ({ page }) => {
  const card = page.getByRole("region", { name: "Picked person" });
  await card.getByText(/\d+ actions/).click();
  await expect(card.getByRole("listitem").first()).toContainText("2025-");
  await card.getByRole("button", { name: "Focus on their ties" }).click();
  await expect(page.locator(".stage")).toHaveClass(/faded/);
});

test("a misspelt name gets the nearest", async ({ page }) => {
  await page.getByRole("combobox", { name: "Find a person" }).fill("Boa Brich");
  await expect(page.getByRole("listbox", { name: "Find a person" })).toContainText(PERSON);
});
