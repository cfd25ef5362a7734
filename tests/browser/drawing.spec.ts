import { expect, test } from "./support.ts";

test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

test("a network is drawn by touch, and someone with no ties is in it", async ({ app, page }) => {
  await app.visit("view=spread&example=drawn&spread.k=1&editing=true");
  const dialog = page.getByRole("dialog", { name: "Draw your own network" });
  const sheet = dialog.getByRole("group", { name: "The sheet" });
  const person = (name: string) => sheet.getByRole("button", { name, exact: true });
  await dialog.getByRole("button", { name: "Clear" }).tap();
  for (const x of [50, 150, 250]) await sheet.tap({ position: { x, y: 60 } });
  for (const name of ["A", "B"]) await person(name).tap();
  await expect(dialog.getByRole("status")).toHaveText("3 people and 1 tie.");

  const box = await person("C").boundingBox();
  if (!box) throw new Error("C is not on the sheet");
  const finger = await page.context().newCDPSession(page);
  const at = (down: number) => [{ x: box.x + box.width / 2, y: box.y + box.height / 2 + down }];
  await finger.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  for (const down of [40, 80, 120]) {
    await finger.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(down) });
  }
  // A finger that lifts in motion starts a fling, and the browser spends the next tap on ending it.
  await page.waitForTimeout(300);
  await finger.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(async () => (await person("C").boundingBox())?.y).toBeGreaterThan(box.y + 100);
  // A drag ends in no click, and must not swallow the next tap.
  await person("C").tap();
  await expect(person("C")).toHaveAttribute("aria-pressed", "true");

  await dialog.getByRole("button", { name: "Use this network" }).tap();
  await expect(app.dataset).toContainText("3 people · 2 ties");
  await app.drawn();
  const svg = (await app.save("Save as SVG: Network")).toString();
  for (const name of ["A", "B", "C"]) expect(svg).toContain(`>${name}</text>`);
});
