import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { command, expect, flags, generated, research, test, written } from "./support.ts";

interface Answer {
  tags: string[];
  spread: number;
}

function picker(page: Page) {
  return page.getByRole("group", { name: "Tags to post" });
}

test("the recommendation and the saved model are the command's", async ({ app, page }) => {
  await app.show("Tags");
  await app.search("Choose who posts", "Bao Birch");
  await expect(app.headline).toContainText("Bao Birch");
  const question = ["tags", "--user", "Bao Birch", ...flags(generated())];
  const native = command<Answer>(...question);
  const rows = await app.rows("Sets of tags");
  expect(rows[0][0]).toBe(native.tags.join(", "));
  const [shown] = rows[0][2].split(" ");
  expect(shown).toBe(native.spread.toFixed(shown.split(".")[1].length));
  expect(rows.slice(-2).map((row) => row[1])).toEqual(["Most popular", "Their usual"]);
  expect(await app.rows("Topics")).toHaveLength(4);

  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save the topic model" }).click();
  const [model] = written({ "model.json": readFileSync(await (await saving).path()) });
  expect(command<Answer>(...question, "--topic-model", model)).toEqual({ ...native, tau: null });
});

test("toggling tags changes the reach and the network's colours", async ({ app, page }) => {
  await app.show("Tags");
  await app.drawn();
  const reach = page.locator(".tag-reach b");
  const [best, before] = [await reach.textContent(), await app.network.screenshot()];
  for (let left = 3; left > 0; left--) {
    await picker(page).getByRole("button", { pressed: true }).first().click();
  }
  await expect(page.locator(".tag-reach")).toContainText("With no tags");
  expect(Number(await reach.textContent())).toBeLessThan(Number(best));
  await app.drawn();
  expect((await app.network.screenshot()).equals(before)).toBe(false);
  await page.getByRole("button", { name: "Back to the best" }).click();
  await expect(reach).toHaveText(best ?? "");
});

test("a stopped worker gets the model back without learning it again", async ({ app, page }) => {
  await app.show("Tags");
  await app.select("Effort", "complete");
  await page.getByRole("combobox", { name: "Shortlisted by" }).selectOption("rr");
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.evaluate(() => {
    const watch = () => {
      if (document.querySelector(".working")?.textContent?.includes("Learning")) {
        document.body.dataset.relearned = "yes";
      }
    };
    new MutationObserver(watch).observe(document.body, { subtree: true, characterData: true });
  });
  await app.select("Shortlisted by", "tree");
  await app.search("Choose who posts", "Bao Birch");
  await expect(app.headline).toContainText(/Bao Birch (gets|would get|is) /);
  await expect(page.locator("body")).not.toHaveAttribute("data-relearned");
});

test("the methods are compared", async ({ app, page }) => {
  await app.show("Tags");
  await app.select("Effort", "quick");
  await page.getByRole("button", { name: "Compare methods" }).click();
  const rows = page.getByRole("table", { name: "Methods" }).locator("tbody tr");
  await expect(rows).toHaveCount(7);
  await expect(page.getByRole("img", { name: /Estimated reach/ })).toBeVisible();
});

test("a log without tags, and a person without followers, are named", async ({ app, page }) => {
  const graph = "source,target\nann,bob\n";
  const rows = [1, 2, 3].map((item) => `ann,${item},1,<u>a</u>\nbob,${item},2,<u>a</u>\n`);
  await app.open(written({ "g.csv": graph, "l.csv": `user,item,time,tags\n${rows.join("")}` }));
  await app.show("Tags");
  await expect(app.headline).toContainText("No choice of tags clearly helps ann");
  expect((await app.rows("Sets of tags"))[0][0]).toBe("<u>a</u>");
  await app.search("Choose who posts", "bob");
  await expect(app.headline).toHaveText("bob reaches nobody, whatever the tags.");
  await app.choose(written({ "g.csv": graph, "l.csv": "user,item,time\nann,x,1\nbob,x,2\n" }));
  await expect(app.headline).toContainText("ann was first");
  await app.show("Tags");
  await expect(page.locator(".lacking")).toContainText("Tags needs a log with tags");
});

test("Last.fm goes from its files to a recommendation", async ({ app }) => {
  const files = research("lastfm");
  await app.open(files);
  await app.show("Tags");
  await expect(app.headline).toContainText(/Person \d+ is .+ would reach .+ usually \d+ to/);
  const rows = await app.rows("Sets of tags");
  expect(rows[0][0].split(", ")).toHaveLength(3);
  expect(rows.find((row) => row[1] === "Most popular")?.[0]).toBe("alternative, pop, rock");
});

test("Spread takes the tags as its weights, and Flows asks by topic", async ({ app, page }) => {
  await app.show("Tags");
  const [[tags]] = await app.rows("Sets of tags");
  await page.getByRole("button", { name: "Use these tags in Spread" }).click();
  await expect(page.getByText(`a post with these tags: ${tags}`)).toBeVisible();
  await expect(page.locator(".reproduce")).toContainText(`--tags '${tags.replaceAll(", ", ";")};'`);

  await app.show("Flows");
  await app.select("Topic", "1");
  await expect(app.headline).toContainText("on topic 2");
});

test("a saved model opens for a network with no log, and a wrong file is explained", async ({
  app,
  page,
}) => {
  const edge = (target: string, jazz: number) => ({
    source: "ann",
    target,
    probabilities: [jazz, 0.1],
  });
  const saved = {
    version: 1,
    prior: [0.5, 0.5],
    tags: { jazz: [1, 0], metal: [0, 1] },
    edges: [edge("bob", 1), edge("cy", 1)],
  };
  const [graph, model, other] = written({
    "g.csv": "source,target\nann,bob\nann,cy\n",
    "model.json": JSON.stringify(saved),
    "other.json": JSON.stringify({ ...saved, edges: [edge("zed", 1)] }),
  });
  await app.open([graph]);
  await app.show("Tags");
  await page.getByLabel("Open a topic model").setInputFiles(model);
  await page.getByRole("slider", { name: "How many tags" }).fill("1");
  await expect(app.headline).toContainText(
    "In this model, ann would get furthest with jazz: about 3",
  );
  await app.openMethod();
  await page.getByLabel("Open a topic model").setInputFiles(other);
  await expect(page.getByRole("alert")).toContainText(/other\.json.*zed/);
});

test("under thresholds the answer is the command's, and sweeps say what they found", async ({
  app,
  page,
}) => {
  await app.show("Tags");
  await app.search("Choose who posts", "Bao Birch");
  await app.openMethod();
  await app.press("Past a threshold");
  const native = command<Answer>(
    "tags",
    "--user",
    "Bao Birch",
    "--model",
    "lt",
    ...flags(generated()),
  );
  const [best] = await app.rows("Sets of tags");
  expect(best[0]).toBe(native.tags.join(", "));
  expect(Number.parseFloat(best[2])).toBeCloseTo(native.spread, 0);
  await app.press("Vary a setting");
  await expect(page.locator(".closer .finding")).toContainText(
    /one tag reaches about .* 5 tags about/,
  );
  await app.press("Epsilon");
  await expect(page.locator(".closer .finding")).toContainText("The smallest epsilon takes");
});

test("a chat's words can be its tags", async ({ app, page }) => {
  const lines = ["kites fly", "boats sail"].flatMap((text, at) => [
    `ann,${10 * at + 1},${text}`,
    `bob,${10 * at + 2},@ann ${text}`,
  ]);
  await app.open(written({ "chat.csv": `author,time,text\n${lines.join("\n")}\n` }));
  await app.show("Tags");
  await expect(app.headline).toHaveText("Tags needs a log with tags.");
  await app.dataset.getByRole("button", { name: "Check the files" }).click();
  await page.getByRole("checkbox", { name: "Take words as tags" }).click();
  await expect(app.headline).not.toContainText("needs");
  await app.show("Tags");
  await app.openMethod();
  await app.set("Fewest items with a tag", "1");
  await expect(picker(page).getByRole("button")).toHaveText(["boats", "fly", "kites", "sail"]);
});
