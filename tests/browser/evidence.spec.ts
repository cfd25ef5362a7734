// The evidence chooses the words, and the commands under a view give its numbers.

import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { type App, expect, PROGRAM, shared, test, written } from "./support.ts";

const VIEWS = ["Replay", "Influence", "Structures", "Flows", "Spread", "Tags"];
const CAUSE =
  /\bsway|persuad|\bsets? off|influencer|influenced|no influence|\breaches\b|\bgets furthest/i;
const UNDECIDED = "cannot tell influence from coincidence";

/** Reads each view's answer, and fails on a word of cause. Returns the headlines. */
async function expectNoClaimOfCause(app: App, views: string[]): Promise<Record<string, string>> {
  const headlines: Record<string, string> = {};
  for (const view of views) {
    await app.show(view);
    await expect(app.verdict, view).toContainText(UNDECIDED);
    headlines[view] = await app.headline.innerText();
    expect(headlines[view], view).toMatch(/\w+ \w+/);
    const answer = await app.page.locator(".headline, .detail, .panel h3, th").allInnerTexts();
    expect(answer.join("\n"), view).not.toMatch(CAUSE);
  }
  return headlines;
}

test("with influence planted, the headlines may speak of cause", async ({ app }) => {
  await expect(app.verdict).toContainText("There is evidence of influence.");
  await expect(app.headline).toContainText("sways");
  await app.show("Spread");
  await expect(app.headline).toContainText(/usually \d+ to \d+/);
  await expect(app.page.locator(".detail")).toContainText(/true mean may be anywhere from \d+/);
  await expect(app.page.locator(".detail")).toContainText("Within this model");
});

test("no headline claims a cause among friends who only share tastes", async ({ app }) => {
  await app.visit("example=tastes");
  const headlines = await expectNoClaimOfCause(app, VIEWS);
  expect(headlines.Influence).toContain("No one tie stands out");
  expect(headlines.Spread).toContain("If every follow is real");
});

test("no headline claims a cause or names a winner on medical innovation", async ({ app }) => {
  const files = ["ckm_network.dat", "ckm_nodes.csv"];
  await app.open(files.map((file) => shared(`data/medical-innovation/${file}`)));
  const headlines = await expectNoClaimOfCause(app, VIEWS.slice(0, 4));
  expect(headlines.Influence).toMatch(/No one tie stands out|too little data/);
  await expect(app.verdict).toContainText("too little of it");
});

test("where nothing propagated, no headline claims a cause, and Spread assumes weights", async ({
  app,
  page,
}) => {
  // Zoe has the most followers. Everyone acts before the people whom they follow.
  const ties = ["Zoe,Ann", "Zoe,Bob", "Zoe,Cem", "Zoe,Dee", "Cem,Eve"];
  const order = ["Eve", "Ann", "Bob", "Cem", "Dee", "Zoe"];
  const actions = Array.from({ length: 12 }, (_, item) =>
    order.map(
      (name, at) => `${name},item${item},${1_700_000_000 + item * 9000 + at * 60},tag${item % 2}`,
    ),
  );
  await app.open(
    written({
      "ties.csv": ["source,target", ...ties].join("\n"),
      "log.csv": ["user,item,time,tags", ...actions.flat()].join("\n"),
    }),
  );
  const headlines = await expectNoClaimOfCause(app, VIEWS);
  expect(headlines.Influence).toContain("Nobody followed");
  await app.show("Spread");
  await expect(app.headline).toContainText("With assumed weights");
  await expect(page.locator(".view table tbody tr").first()).toContainText("Zoe");
  await expect(page.locator(".view")).toContainText(/from the network/);
});

test("the verdict opens its details in view, and they are accessible", async ({ app, page }) => {
  await app.visit("example=tastes");
  await app.press("See the evidence");
  const details = page.getByRole("region", { name: "The evidence" });
  await expect(details.getByRole("heading", { name: "Who goes first?" })).toBeInViewport();
  for (const part of ["What would count as evidence", "What the test cannot see", "were real"]) {
    await expect(details).toContainText(part);
  }
  await app.expectAccessible("the evidence");
  await page.setViewportSize({ width: 360, height: 740 });
  await app.expectAccessible("the evidence on a phone");
});

test("the report leads with the verdict", async ({ app, page }) => {
  await app.visit("example=tastes");
  await app.press("Share");
  const report = (await app.save("Save a report")).toString();
  await page.goto("about:blank");
  await page.setContent(report);
  await expect(page.locator("h2.headline, p.headline").first()).toContainText(UNDECIDED);
  await expect(page.getByRole("region", { name: "The evidence" })).toHaveCount(1);
  expect((await app.headline.allInnerTexts()).join("\n")).not.toMatch(CAUSE);
});

test("a planted confounder fools the shuffle test, but not the race test", async ({
  app,
  page,
}) => {
  await app.press("Examples");
  await page.getByRole("button", { name: "Plant a truth" }).click();
  const dialog = page.getByRole("dialog", { name: "Plant a truth" });
  const mimic = dialog.getByRole("combobox", { name: "What mimics influence" });
  await mimic.selectOption({ label: "Each community meets an item at its own time" });
  await expect(dialog).toContainText(UNDECIDED);
  await expect(dialog).toContainText("closer together than chance");
  await dialog.getByRole("slider", { name: "Mean chance" }).fill("3");
  await expect(dialog).toContainText("There is evidence of influence");
  await app.press("Explore this world");
  await expect(app.verdict).toContainText("There is evidence of influence");
});

/** Runs the commands under the view in a shell, and returns what they print. */
async function reproduced(app: App): Promise<string> {
  const cwd = test.info().outputPath("commands");
  mkdirSync(cwd, { recursive: true });
  const script = (await app.page.locator(".reproduce pre").textContent()) ?? "";
  const env = { ...process.env, PATH: `${dirname(PROGRAM)}:${process.env.PATH}` };
  return execFileSync("sh", ["-ec", script], { cwd, env, stdio: "pipe" }).toString();
}

const SCREENS = {
  Influence: "view=influence&tau=2d&influence.estimator=bernoulli",
  Flows: "view=flows",
  Spread: "view=spread&seed=9&spread.k=3&spread.model=lt",
  Tags: "view=tags&tags.k=2",
};

for (const [view, screen] of Object.entries(SCREENS)) {
  test(`the commands under ${view} give the names in its answer, in order`, async ({
    app,
    page,
  }) => {
    await app.visit(screen);
    const rows = page.locator(".view table").first().locator("tbody tr");
    await expect(rows.first()).toBeVisible();
    const words = (await rows.allInnerTexts())
      .slice(0, 3)
      .map((row) => row.match(/[A-Z][a-z]+ [A-Z][a-z]+|[a-z]{4,}/)?.[0]);
    expect(await reproduced(app)).toMatch(new RegExp(words.join("[^]*")));
  });
}

test("a handful of actions is not told as a finding", async ({ app, page }) => {
  const graph = "source,target\nann,bob\nbob,cy\n";
  const log = "user,item,time\nann,x,1\nbob,x,2\ncy,x,3\n";
  await app.open(written({ graph, log }));
  await app.show("Structures");
  await expect(app.headline).toContainText("too little data to say how often");
  await app.show("Flows");
  await expect(app.headline).toContainText("Few flows are recent, so that says little.");
  const ring = Array.from({ length: 30 }, (_, at) => `p${at},p${(at + 1) % 30},1\n`).join("");
  await app.visit("view=spread");
  await app.open(written({ ring: `source,target,weight\n${ring}` }));
  await expect(page.locator(".detail")).toContainText("Every weight in the file is 1");
});
