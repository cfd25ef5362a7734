// The manual that ships beside the page.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { expect, test } from "./support.ts";

const DOCS = join(import.meta.dirname, "../../docs");
const PAGES = readdirSync(DOCS)
  .filter((name) => name.endsWith(".md"))
  .map((name) => name.replace("README", "index").replace(".md", ".html"));

function brokenPictures(page: Page, selector = "img"): Promise<string[]> {
  return page
    .locator(selector)
    .evaluateAll((pictures: HTMLImageElement[]) =>
      pictures.filter((picture) => picture.naturalWidth === 0).map((picture) => picture.src),
    );
}

test("the manual lists its pages, and a link leads to a heading", async ({ app, page }) => {
  await app.page.goto("manual/");
  const pages = page.getByRole("navigation", { name: "Pages" });
  await expect(pages.getByRole("link")).toHaveCount(PAGES.length);
  await pages.getByRole("link", { name: "Models of spread" }).click();
  await expect(pages.locator("[aria-current=page]")).toHaveText("Models of spread");
  await page.getByRole("link", { name: "certificate", exact: true }).first().click();
  await expect(page.getByRole("heading", { name: "The certificate" })).toBeInViewport();
  await page.getByRole("link", { name: "Open Ripplescope" }).click();
  await app.answered();
});

test("every page fits a phone and passes axe, with its pictures", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const name of PAGES) {
    await page.goto(`manual/${name}`);
    await expect(page.getByRole("heading", { level: 1 }), name).toHaveCount(1);
    await expect(page.locator("script"), name).toHaveCount(0);
    expect(await brokenPictures(page)).toEqual([]);
    await app.expectAccessible(name);
  }
});

test("the manual passes axe in the dark, on a wide screen", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("manual/spread.html");
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(20, 24, 27)");
  await app.expectAccessible("the dark manual");
});

test.describe("with no network", () => {
  test.use({ serviceWorkers: "allow" });

  test("pages that were never read open, with their diagrams", async ({ app, page, context }) => {
    await app.page.evaluate(() => navigator.serviceWorker.ready);
    await context.setOffline(true);
    await context.route("**", (route) => route.abort());
    await page.goto("manual/index.html");
    await page.getByRole("navigation").getByRole("link", { name: "Structures" }).click();
    await page.waitForURL("**/structures.html");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Structures");
    await expect(page.locator("body")).toHaveCSS("display", "grid");
    await expect(page.getByRole("img", { name: /20 patterns/ })).toBeVisible();
    expect(await brokenPictures(page, "img[src$='.svg']")).toEqual([]);
  });
});
