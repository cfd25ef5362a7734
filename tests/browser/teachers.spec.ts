// What a teacher takes out of the page: plans, and screens for a slide or a course page.

import { expect, test } from "./support.ts";

test("each class has a plan with every answer, which prints without the page", async ({
  app,
  page,
}) => {
  await app.press("Examples");
  const links = page.getByRole("link", { name: "Teacher's plan" });
  const plans = await links.evaluateAll((all: HTMLAnchorElement[]) => all.map((link) => link.href));
  expect(plans).toHaveLength(4);
  for (const plan of plans) {
    await page.goto(plan);
    await expect(page.locator(".plan")).toContainText("minutes 41 to 45");
    const steps = await page.locator(".plan ol > li").count();
    expect(steps).toBeGreaterThan(5);
    await expect(page.locator(".plan ol .answer")).toHaveCount(steps);
  }
  await page.reload();
  await app.expectAccessible("a plan");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("banner")).toBeHidden();
  await expect(page.getByRole("button", { name: "Print" })).toBeHidden();
  await page.emulateMedia({ media: "screen" });
  await page.getByRole("link", { name: "#lesson=survey" }).click();
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("1 of 3");
});

test("a screen is embedded without the page around it, and so is a lesson", async ({
  app,
  page,
  baseURL,
}) => {
  await app.visit("view=spread&example=class&spread.k=3");
  const answer = await app.headline.innerText();
  await app.press("Share");
  const html = await page.getByRole("textbox", { name: "HTML that embeds" }).inputValue();
  await page.route("**/course.html", (route) =>
    route.fulfill({ contentType: "text/html", body: html }),
  );
  await page.goto(`${baseURL}course.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".headline")).toHaveText(answer);
  await expect(frame.getByRole("banner")).toBeHidden();
  await expect(frame.getByRole("region", { name: "Dataset" })).toBeHidden();
  const opened = page.context().waitForEvent("page");
  await frame.getByRole("link", { name: "Open in Ripplescope" }).click();
  await expect(await opened).toHaveURL(/#view=spread&example=class&spread.k=3$/);

  await app.visit("lesson=thresholds&embed=1");
  for (const button of ["4", "Next"]) await app.press(button);
  await expect(page).toHaveURL(/embed=1.*step=2/);
  await expect(page.getByRole("banner")).toBeHidden();
});
