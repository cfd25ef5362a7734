import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { type App, command, expect, generated, test, written } from "./support.ts";

const FIXTURE = readFileSync(join(import.meta.dirname, "../fixtures/version-1.ripplescope"));
const SMALL = ["--people", "40", "--items", "150"];

/** Changes a shared setting and one of Spread's own, and returns the answer that they give. */
async function changeSettings(app: App): Promise<string> {
  await app.show("Influence");
  await app.set("tau", "12h");
  await app.show("Spread");
  await app.page.getByRole("slider", { name: "How many" }).fill("3");
  await app.openMethod();
  await app.set("Random seed", "7");
  await expect(app.headline).toContainText("3 people");
  return (await app.headline.textContent()) ?? "";
}

async function link(app: App): Promise<string> {
  await app.page.getByRole("banner").getByRole("button", { name: "Share" }).click();
  const url = await app.page.getByRole("textbox", { name: "Link to this screen" }).inputValue();
  await app.page.keyboard.press("Escape");
  return new URL(url).hash.slice(1);
}

test("a link reproduces the screen, and Back returns to the one before", async ({ app, page }) => {
  await app.visit("example=class");
  const answer = await changeSettings(app);
  const fragment = await link(app);
  expect(fragment).toBe("view=spread&example=class&seed=7&spread.k=3&tau=12h");
  await app.show("Flows");
  await page.goBack();
  await expect(app.headline).toHaveText(answer);
  await app.visit(fragment);
  await expect(app.headline).toHaveText(answer);
});

test("a link with senseless values still opens", async ({ app }) => {
  const nonsense = [
    "view=influence&tau=never&person=nobody&influence.tie=[9999,9999]&influence.estimator=x",
    "view=structures&structures.pattern=99&structures.instance=99999",
    "view=flows&flows.pair=[9999,9999]&flows.at=99999999999999999",
    "view=spread&spread.step=99999&spread.keep=[9999]",
    "view=tags&tags.k=0&example=class&lesson=tags&step=99",
  ];
  for (const fragment of nonsense) {
    await app.visit(fragment);
    await expect(app.page.locator("#crash"), fragment).toBeHidden();
  }
});

test("nothing of the user's data goes into the address", async ({ app, page }) => {
  await app.open(generated(...SMALL));
  await app.show("Flows");
  await app.search("Find a person", "Bao Birch");
  await app.search("Keywords", "urban-gardens");
  expect(await link(app)).toBe("view=flows");
  expect(page.url()).toMatch(/#view=flows$/);
});

test("a project reopens to the same numbers, in the page and the command", async ({ app }) => {
  await app.open(generated(...SMALL));
  const answer = await changeSettings(app);
  await app.press("Share");
  const project = written({ saved: await app.save("Save the project") });

  await app.visit("");
  await app.open(project);
  await expect(app.dataset).toContainText("graph.csv, log.csv");
  await expect(app.headline).toHaveText(answer);
  const { spread } = command<{ spread: number }>("seeds", "-k", "3", "--project", project[0]);
  expect(answer).toContain(`about ${spread.toPrecision(2)} of`);
});

test("a damaged or newer project is refused, and the open work stays", async ({ app, page }) => {
  await app.open(written({ first: FIXTURE }));
  await expect(app.dataset).toContainText("Three friends");
  const newer = gzipSync(gunzipSync(FIXTURE).toString().replace('"version":1', '"version":99'));
  for (const [cause, file] of Object.entries({ newer, damaged: FIXTURE.subarray(0, -30) })) {
    await app.choose(written({ other: file }));
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(app.dataset).toContainText("Three friends");
  }
});

test("a reload offers the last work, which can be erased", async ({ app, page }) => {
  await app.open(generated(...SMALL));
  await expect(page.getByRole("contentinfo")).toContainText("is kept in this browser");
  const answer = await changeSettings(app);
  await expect(page).toHaveURL(/seed=7/);
  await page.reload();
  await app.press("Restore");
  await expect(app.dataset).toContainText("40 people");
  await expect(app.headline).toHaveText(answer);

  await app.press("Erase it");
  await expect(page.getByRole("contentinfo")).toContainText("is erased");
  await page.reload();
  await app.answered();
  await expect(page.getByRole("button", { name: "Restore" })).toHaveCount(0);
});

test("neither a lesson nor an example costs the user their work", async ({ app, page }) => {
  await app.open(generated(...SMALL));
  await expect(page.getByRole("contentinfo")).toContainText("is kept in this browser");
  const answer = await changeSettings(app);
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Lesson" }).click();
  await expect((await opened).getByRole("region", { name: "Lesson" })).toBeVisible();
  await (await opened).close();

  await app.press("Examples");
  await page.getByRole("dialog").getByRole("button", { name: "Who sways whom" }).click();
  await expect(app.dataset).toContainText("Generated example");
  await app.press("Go back to it");
  await expect(app.dataset).toContainText("40 people");
  await expect(app.headline).toHaveText(answer);
});

test("of two people with one name, the picked one stays picked", async ({ app, page }) => {
  const network = "*Vertices 3\n1 Ann\n2 Ann\n3 Bob\n*Arcs\n1 2\n1 3\n";
  await app.open(written({ network, log: "user,item,time\n1,x,1\n2,x,2\n3,x,3\n" }));
  await page.getByRole("combobox", { name: "Find a person" }).fill("Ann");
  await page.getByRole("option", { name: "Ann" }).last().click();
  await app.show("Flows");
  await expect(page.getByRole("region", { name: "Picked person" })).toContainText("0 followers");
});

test("work kept in storage format 1 is restored", async ({ app, page }) => {
  await page.evaluate(
    async (bytes) => {
      const request = indexedDB.open("ripplescope", 1);
      request.onupgradeneeded = () => request.result.createObjectStore("last work");
      await new Promise((done) => request.addEventListener("success", done));
      const store = request.result.transaction("last work", "readwrite").objectStore("last work");
      store.put("Three friends", "title");
      store.put(new Blob([new Uint8Array(bytes)]), "project");
      store.put("#view=influence&tau=1s", "settings");
      await new Promise((done) => store.transaction.addEventListener("complete", done));
    },
    [...FIXTURE],
  );
  await page.reload();
  await app.press("Restore");
  await expect(page.locator(".side tbody tr").first()).toContainText("Ána");
  await expect(page.getByRole("textbox", { name: "tau" })).toHaveValue("1s");

  // It has moved to the new format, and is offered once.
  await expect(page.getByRole("contentinfo")).toContainText("is kept in this browser");
  await page.reload();
  await expect(page.getByRole("button", { name: "Restore", includeHidden: true })).toHaveCount(1);
});

test("a report holds every view's finding, figures and the settings", async ({ app, page }) => {
  await app.visit("example=class");
  const answer = await changeSettings(app);
  await app.press("Share");
  const report = (await app.save("Save a report")).toString();
  expect(report).not.toMatch(/<script|<canvas|<link|src=/);
  await page.goto("about:blank");
  await page.setContent(report);
  await expect(page.locator("article .headline")).toHaveText([
    /first/,
    /%/,
    /%|friend/,
    /%/,
    answer,
    /\w/,
  ]);
  expect(await page.locator(".still > svg").count()).toBeGreaterThan(4);
  await expect(page.locator("body")).toContainText("number of seeds: 3");
  await expect(page.locator("body")).not.toContainText("The methods side by side");
});
