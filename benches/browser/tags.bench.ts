import { readFileSync } from "node:fs";
import { expect, research, test } from "../../tests/browser/support.ts";
import { median, report, timed } from "./support.ts";

const PEOPLE_IN_EACH_GROUP = 7;

/** Evenly spaced people from the top 1% by followers, the next 9%, and the rest. */
function groups(graph: string): [string, string[]][] {
  const followers = new Map<string, number>();
  for (const line of readFileSync(graph, "utf8").trim().split("\n").slice(1)) {
    const [source] = line.split(",");
    followers.set(source, (followers.get(source) ?? 0) + 1);
  }
  const people = [...followers].sort((a, b) => b[1] - a[1]).map(([person]) => person);
  const between = (from: number, to: number) =>
    Array.from({ length: PEOPLE_IN_EACH_GROUP }, (_, index) => {
      const share = from + ((to - from) * (index + 0.5)) / PEOPLE_IN_EACH_GROUP;
      return people[Math.floor(share * people.length)];
    });
  return [
    ["high", between(0, 0.01)],
    ["middle", between(0.01, 0.1)],
    ["low", between(0.1, 1)],
  ];
}

/** Runs in the page: the milliseconds from a click until the text of `selector` is new. */
function clickUntilNew(element: HTMLElement, selector: string): Promise<number> {
  const watched = document.querySelector(selector) as HTMLElement;
  const before = watched.textContent;
  return new Promise((done) => {
    const start = performance.now();
    const observer = new MutationObserver(() => {
      const isSettled = !document.querySelector(".view[aria-busy=true]");
      if (watched.textContent === before && !isSettled) return;
      observer.disconnect();
      done(performance.now() - start);
    });
    for (const type of ["mousedown", "click"]) {
      element.dispatchEvent(new MouseEvent(type, { bubbles: true }));
    }
    observer.observe(document.body, { subtree: true, characterData: true, attributes: true });
  });
}

test("Tags on Last.fm, with 20 topics and 50 tags", async ({ app, page }) => {
  const files = research("lastfm");
  await app.open(files);
  report("learning with the defaults", await timed(() => app.show("Tags")), "ms");
  await app.openMethod();
  await app.set("Commonest tags kept", "50");
  const learning = await timed(() => app.set("Number of topics", "20"));
  report("learning, indexing and the first answer", learning, "ms");
  await expect(page.getByRole("region", { name: "20 topics in the log" })).toBeVisible();
  await app.drawn();

  const label = { name: "Choose who posts" };
  const tags = page.getByRole("group", { name: "Tags to post" });
  for (const [group, people] of groups(files[0])) {
    const queries: number[] = [];
    const toggles: number[] = [];
    for (const person of people) {
      await page.getByRole("combobox", label).fill(person);
      const option = page.getByRole("listbox", label).getByText(person, { exact: true });
      queries.push(await option.evaluate(clickUntilNew, ".headline"));
      await expect(app.headline).toContainText(`Person ${person} `);
      await app.answered();
      const tag = tags.getByRole("button", { pressed: true }).first();
      toggles.push(await tag.evaluate(clickUntilNew, ".tag-reach"));
      await page.getByRole("button", { name: "Back to the best" }).click();
      await app.answered();
    }
    report(`median query, ${group} degree`, median(queries), "ms");
    report(`median toggle, ${group} degree`, median(toggles), "ms");
  }
});
