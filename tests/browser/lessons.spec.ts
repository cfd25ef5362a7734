// Every lesson, on three screens: its evidence is in view, and its answers are the engine's.

import type { Locator } from "@playwright/test";
import { type Revealed, Student } from "./student.ts";
import { expect, test, written } from "./support.ts";

const SCREENS = [
  { width: 390, height: 844 },
  { width: 1280, height: 800 },
  { width: 1920, height: 1080 },
];

function figure(text: string, pattern: RegExp): number {
  expect(text).toMatch(pattern);
  return Number(text.match(pattern)?.[1].replaceAll(",", ""));
}

/** One figure, before and after. */
function both({ before, after }: Revealed, pattern: RegExp): number[] {
  return [before, after].map((text) => figure(text, pattern));
}

/** A chart's rows, from the table that the whole view has for it. */
async function numbers(exhibit: Locator): Promise<string[][]> {
  const chart = exhibit.locator(".chart").filter({ visible: true });
  await chart.locator("button", { hasText: "Numbers" }).dispatchEvent("click");
  const more = chart.locator(".more button");
  await expect(chart.locator("tbody tr").first()).toBeAttached();
  while (await more.count()) await more.dispatchEvent("click");
  return chart
    .locator("tbody tr")
    .evaluateAll((rows: HTMLTableRowElement[]) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
}

const PERCENT = /([\d.]+)%/;
const REACH = /(?:reach(?:es)? about|infects about|tips) ([\d.]+) of/;
const CLOSER = "Friends act closer together than chance";
const FOUND = "There is evidence of influence";
const UNDECIDED = "cannot tell influence from coincidence";

/** Each lesson's id, the next one's title, and its steps with what they claim. */
const LESSONS: [string, string, (student: Student) => Promise<void>][] = [
  [
    "replay",
    "When one friend is not enough",
    async (student) => {
      const spread = await student.guess();
      expect(spread.verdict).toContain("Nearly all");
      expect(figure(spread.after, /(\d+) of them did so/)).toBeGreaterThan(0.8 * 45);
      await student.task(
        () => student.slide("Time", 22),
        async () => {
          await expect(student.after.locator(".headline")).toContainText("45 of 160");
          await student.slide("Time", 40);
        },
      );
      const exposure = await student.guess(async () => {
        for (const exhibit of [student.before, student.after]) {
          const [none, one, two] = (await numbers(exhibit)).map((row) => figure(row[2], PERCENT));
          expect([none < one, one < two]).toEqual([true, true]);
        }
      });
      expect(exposure.verdict).toContain("still rises");
      expect(exposure.after).toContain("a clear rise");
    },
  ],
  [
    "thresholds",
    "Small worlds",
    async (student) => {
      const half = await student.guess();
      expect([half.verdict, figure(half.after, REACH)]).toEqual([
        expect.stringMatching(/: 4\./),
        4,
      ]);
      const quarter = await student.guess();
      expect(quarter.verdict).toContain("All 8");
      expect(both(quarter, REACH)).toEqual([4, 8]);
      const headline = student.after.locator(".headline");
      await student.task(
        async () => {
          await student.pick("Add a seed", "E");
          for (const name of ["F", "G"]) {
            await student.pick("Add a seed", name);
            await expect(headline).toContainText("3 people tips 8");
            await student.pick("Add a seed", name);
          }
          await student.pick("Add a seed", "H");
        },
        async () => {
          await student.pick("Add a seed", "E");
          await expect(headline).toContainText("tips 5");
        },
      );
      const riot = await student.guess();
      const [low, high] = both(riot, REACH);
      expect(riot.verdict).toContain("Under 20");
      expect([low > 360, high < 20]).toEqual([true, true]);
    },
  ],
  [
    "worlds",
    "Epidemics",
    async (student) => {
      const rumour = await student.guess();
      const [ring, rewired] = both(rumour, REACH);
      expect(rumour.verdict).toContain("Over twice");
      expect(rewired).toBeGreaterThan(2 * ring);
      const strike = await student.guess();
      const [round, stopped] = both(strike, REACH);
      expect(strike.verdict).toContain("fewer than half");
      expect([round, stopped < 50]).toEqual([100, true]);
      const rewire = (percent: number) => async () => {
        await student.slide("Ties rewired", percent);
        await expect(student.after.locator(".reproduce")).toContainText(
          percent === 10 ? /small-world(?! --rewiring)/ : `--rewiring ${percent / 100}`,
        );
      };
      await student.task(rewire(10), rewire(40));
    },
  ],
  [
    "epidemics",
    "Next class: Is it really influence?",
    async (student) => {
      const tripled = await student.guess(async () => {
        await expect(student.before).toContainText("not above 1");
        await expect(student.after).toContainText("is above 1");
      });
      const [low, high] = both(tripled, REACH);
      expect(tripled.verdict).toContain("Over ten times");
      expect(high).toBeGreaterThan(10 * low);
      const masks = await student.task(
        () => student.slide("Chance of infecting", 12),
        () => student.slide("Chance of infecting", 5),
      );
      expect(masks.after).toContain("not above 1");
      const again = await student.guess(async () => {
        const ill = async (exhibit: Locator) =>
          (await numbers(exhibit)).filter((row) => row[0] === "Infectious").map((row) => +row[2]);
        const [once, often] = [await ill(student.before), await ill(student.after)];
        expect(once[once.length - 1]).toBeLessThan(1);
        expect([often[50] > 80, often[50] < 320]).toEqual([true, true]);
        expect(Math.abs(often[50] - often[40])).toBeLessThan(15);
      });
      expect(again.verdict).toContain("A steady share");
    },
  ],
  [
    "influence",
    "Shapes that persuade",
    async (student) => {
      const day = await student.guess();
      const strongest = figure(day.after, /up to ([\d.]+)%/);
      expect(day.verdict).toContain("More than one time in three");
      expect([strongest > 34, strongest < 95]).toEqual([true, true]);
      const hours = await student.guess();
      expect(hours.verdict).toContain("much weaker");
      expect(figure(hours.after, /up to ([\d.]+)%/)).toBeLessThan(strongest / 2);
      await student.task(
        () => student.app.set("tau", "1d"),
        () => student.app.set("tau", "5h"),
      );
    },
  ],
  [
    "structures",
    "Influence, or just alike?",
    async (student) => {
      const intervals = (text: string) =>
        [...text.matchAll(/([\d.]+)% to ([\d.]+)%/g)].map((ends) => [+ends[1], +ends[2]]);
      const pairs = await student.guess();
      expect(pairs.verdict).toContain("persuade more");
      expect(intervals(pairs.after)[0][0]).toBeGreaterThan(intervals(pairs.before)[0][1] + 5);
      const counting = await student.guess();
      const [once, published] = both(counting, PERCENT);
      expect(counting.verdict).toContain("falls");
      expect(published).toBeLessThan(once);
      const small = await student.guess();
      const [one, other] = intervals(small.after);
      expect(small.verdict).toContain("No clear difference");
      expect(Math.min(one[1], other[1]) - Math.max(one[0], other[0])).toBeGreaterThan(5);
    },
  ],
  [
    "similarity",
    "The race test",
    async (student) => {
      const ties = await student.guess();
      expect(ties.verdict).toContain("Hundreds");
      expect(figure(ties.after, /along ([\d,]+) ties/)).toBeGreaterThanOrEqual(200);
      const tastes = await student.guess();
      expect(tastes.verdict).toContain("About as often");
      expect(tastes.after).toContain("no closer together than chance");
      const town = await student.guess();
      expect(town.verdict).toContain("Far less often");
      const [real, shuffled] = [/([\d,]+) propagations/, /against ([\d,]+)/];
      expect(figure(town.after, shuffled)).toBeLessThan(0.75 * figure(town.after, real));
      const news = await student.guess();
      expect(news.verdict).toContain("It is fooled");
      for (const text of [news.before, news.after]) expect(text).toContain(CLOSER);
    },
  ],
  [
    "race",
    "Next class: Whom to tell, and what",
    async (student) => {
      const bars = (text: string) => [...text.matchAll(/(\d+)%/g)].map((share) => +share[1]);
      const news = await student.guess();
      const [[, explained, won], [byLot, byNews, seen]] = [bars(news.before), bars(news.after)];
      expect(news.verdict).toContain("not fooled");
      expect([news.before.includes(FOUND), news.after.includes(UNDECIDED)]).toEqual([true, true]);
      expect(seen).toBeGreaterThan(byLot + 5);
      expect(Math.abs(seen - byNews)).toBeLessThan(3);
      expect(won).toBeGreaterThan(explained + 5);
      const weak = await student.guess();
      expect(weak.verdict).toContain("cannot tell");
      expect(weak.after).toContain("too little");
      await student.task(
        () => student.app.set("tau", "1m"),
        () => expect(student.after).toContainText(FOUND),
      );
    },
  ],
  [
    "spread",
    "Stopping it",
    async (student) => {
      const first = await student.guess();
      const one = figure(first.after, REACH);
      expect(first.verdict).toContain("Between 8 and 20");
      expect([one > 8, one < 20]).toEqual([true, true]);
      const ten = await student.guess();
      expect(ten.verdict).toContain("Well under");
      expect(figure(ten.after, REACH)).toBeLessThan(7 * one);
      let best: string[] = [];
      const popular = await student.guess(async () => {
        best = await student.before.locator(".seeds td:first-child").allTextContents();
      });
      const [team, followed] = both(popular, REACH);
      expect(popular.verdict).toContain("fewer");
      expect(followed).toBeLessThan(team - 1);
      await student.task(() => student.pick("Add a seed", ...best.slice(0, 3)));
    },
  ],
  [
    "blocking",
    "Following a hashtag",
    async (student) => {
      const headline = student.after.locator(".headline");
      await student.task(
        async () => {
          await student.pick("Block someone", "G", "E");
          await expect(headline).toContainText("about 4 of");
          await student.pick("Block someone", "E", "D");
        },
        async () => {
          await student.pick("Block someone", "G");
          await expect(headline).toContainText("about 7 of");
        },
      );
      const vaccines = await student.guess();
      const [hubs, friends, random] = ["most followed", "random people", "Random people"].map(
        (way) => figure(vaccines.after, new RegExp(`${way}\\s+([\\d.]+)`)),
      );
      expect(vaccines.verdict).toContain("The most followed");
      expect([hubs < 20, friends < 0.8 * random, random > 80]).toEqual([true, true, true]);
      const rival = await student.guess();
      expect(rival.verdict).toContain("The correction");
      expect(figure(rival.after, REACH)).toBeCloseTo(2, 0);
      expect(figure(rival.after, /rival gets about (\d(\.\d)?)/)).toBeCloseTo(6, 0);
    },
  ],
  [
    "flows",
    "What to post about",
    async (student) => {
      const music = await student.guess();
      expect(music.verdict).toContain("Several per cent");
      expect(figure(music.after, PERCENT)).toBeGreaterThanOrEqual(3);
      const science = await student.guess();
      const leader = (text: string) => text.match(/(\w+ \w+) (?:set off|stands at)/)?.[1];
      expect(science.verdict).toContain("Someone else");
      expect(new Set([undefined, leader(science.before), leader(science.after)]).size).toBe(3);
    },
  ],
  [
    "tags",
    "Next class: The class surveys itself",
    async (student) => {
      const luca = await student.guess();
      const reach = (set: string) => figure(luca.after, new RegExp(`${set}\\s+([\\d.]+)`));
      expect(luca.verdict).toContain("a good deal");
      expect(reach("Best")).toBeGreaterThan(1.2 * reach("Most popular"));
      const ada = await student.guess();
      const tag = (text: string) => text.match(/(?:furthest with|found for .+? is) (\w+)/)?.[1];
      expect(ada.verdict).toContain("Another tag");
      expect(new Set([undefined, tag(ada.before), tag(ada.after)]).size).toBe(3);
    },
  ],
  [
    "survey",
    "Our own network",
    async (student) => {
      const direction = await student.guess();
      expect(direction.verdict).toContain("Only Eli");
      expect(both(direction, REACH)).toEqual([5, 1]);
      await expect(student.after.locator(".headline")).toContainText("about 5 of 10");
      await student.task(
        () => student.pick("Add a seed", "Ben"),
        () => student.pick("Add a seed", "Fay"),
      );
      const absent = await student.guess();
      expect(absent.verdict).toContain(": 8.");
      expect(both(absent, REACH)).toEqual([10, 8]);
    },
  ],
  [
    "ours",
    "That was the last lesson",
    async (student) => {
      const form =
        'Your name,Who do you ask about homework?\nKim,"Lee, Max"\nLee,Max\nMax,Kim\nNoor,Max\nOz,Noor\nPia,Oz\n';
      await student.task(() => student.app.open(written({ "form.csv": form })));
      const duel = await student.task(async () => {
        await student.pick("Add a seed", "Kim", "Pia");
        await student.app.press("The algorithm's turn");
      });
      expect(duel.after).toContain("and the algorithm");
      await student.task(() => student.app.press("The best found"));
      await expect(student.app.dataset).toContainText("form.csv");
    },
  ],
];

for (const viewport of SCREENS) {
  test.describe(`at ${viewport.width} px`, () => {
    test.use({ viewport });
    for (const [id, next, steps] of LESSONS) {
      test(`the lesson ${id}`, async ({ app }) => {
        const student = new Student(app);
        await app.visit(`lesson=${id}`);
        await steps(student);
        await expect(student.lesson).toContainText("What we saw");
        await expect(student.lesson).toContainText(next);
      });
    }
  });
}

test("Show me does each task, so that Check would pass", async ({ app, page }) => {
  const shown: [string, number, RegExp][] = [
    ["thresholds", 3, /3 people tips 8/],
    ["worlds", 3, /tips [1-4]?\d of/],
    ["epidemics", 2, /about [1-3]?\d of/],
    ["influence", 3, /[5-9]\d%/],
    ["race", 3, /cannot tell/],
    ["spread", 4, /3 people .*about [2-9]\d of/],
    ["blocking", 1, /about 3 of 8 with 1 blocked/],
    ["survey", 2, /2 people .*about 10 of/],
  ];
  for (const [lesson, step, outcome] of shown) {
    await app.visit(`lesson=${lesson}&step=${step}`);
    await app.press("Show me");
    await expect(page.locator(".exhibit.after"), lesson).toContainText(outcome, {
      useInnerText: true,
    });
  }
  await app.visit("lesson=replay&step=2");
  await app.press("Show me");
  await expect(page.getByRole("slider", { name: "Time" })).toHaveValue("22");
});

test("a released link to a lesson's end opens a step that suits its screen", async ({ app }) => {
  await app.visit("view=structures&example=town&lesson=structures&step=3");
  await expect(app.dataset).toContainText("24 people");
  await app.visit("view=tags&example=town&lesson=tags&person=Luca+Oak&step=3&tags.k=1");
  await app.press("Next class: The class surveys itself");
  await expect(app.page.getByRole("heading", { name: "A survey becomes a network" })).toBeVisible();
});
