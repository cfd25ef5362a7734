import { readFileSync } from "node:fs";
import { expect, generated, test } from "../../tests/browser/support.ts";

import { timeChange } from "./support.ts";

const RUNS = 10;

for (const people of ["10000", "100000"]) {
  test(`three keywords among 1,000,000 actions of ${people} people`, async ({ app, page }) => {
    const files = generated(
      ...["--people", people, "--actions", "1000000", "--degree", "7", "--probability", "0.13"],
      ...["--connected-bonus", "0", "--topics", "0"],
    );
    const uses = new Map<string, number>();
    for (const row of readFileSync(files[1], "utf8").trimEnd().split("\n").slice(1)) {
      const keyword = row.split(",")[1];
      uses.set(keyword, (uses.get(keyword) ?? 0) + 1);
    }
    const mostUsed = [...uses].sort((a, b) => b[1] - a[1]).slice(0, 3);
    await app.open(files);
    await app.show("Flows");
    for (const [keyword] of mostUsed) await app.search("Keywords", keyword);
    await app.drawn();

    // Each new half-life is a whole new query: the worker keeps no flows from the last.
    await app.openMethod();
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      await expect(page.locator(".working")).toHaveCount(0);
      await app.drawn();
      times.push(
        await timeChange(page.getByRole("textbox", { name: "Half-life" }), `${101 + run}h`),
      );
    }
    await expect(app.headline).toContainText("flow of");
    times.sort((a, b) => a - b);
    const total = mostUsed.reduce((sum, [, count]) => sum + count, 0);
    console.log(
      `${people} people, the three most used keywords (${total} uses), change to answer: ` +
        `median ${times[RUNS / 2].toFixed(0)} ms, best ${times[0].toFixed(0)} ms`,
    );
  });
}
