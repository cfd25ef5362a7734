// The diagrams of the worked examples. Their numbers are the command's.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, test } from "../support.ts";
import { DOCS, FILES, GRAPH, network, rows } from "./example.ts";
import { arrow, dot, type Point, svg, text, tile } from "./svg.ts";

type Rows<Key extends string, Row> = Record<Key, (Row & { person: string })[]>;

function diagram(name: string, draw: () => string): void {
  test(`${name}.svg`, () => writeFileSync(join(DOCS, `pictures/${name}.svg`), draw()));
}

/** The command's JSON, for these files and a line of words. */
function ask<T>(files: string[], line: string): T {
  return command<T>(...line.split(" "), ...files);
}

function rowOf<Row extends { person: string }>(table: Row[], name: string): Row | undefined {
  return table.find(({ person }) => person === name);
}

diagram("example", () => network("An arrow points to whom one can influence", () => undefined));

diagram("replay", () => {
  type Replay = Rows<"adopters", { time: number; source: string | null }>;
  const { adopters } = ask<Replay>(FILES, "replay --item jazz --tau 2");
  return network(
    "Who took up jazz. Bold arrows are the likeliest sources.",
    (name) => {
      const adopter = rowOf(adopters, name);
      return adopter
        ? { tone: "lit", note: `day ${adopter.time}` }
        : { tone: "plain", note: "never" };
    },
    (source, target) => ({ tone: rowOf(adopters, target)?.source === source ? "lit" : "plain" }),
  );
});

diagram("influence", () => {
  type Edge = { source: string; target: string; propagated: number; trials: number };
  const { edges } = ask<{ edges: Edge[] }>(FILES, "influence --tau 2 --estimator bernoulli");
  return network(
    "How many trials ended in a propagation",
    () => undefined,
    (source, target) => {
      const edge = edges.find((edge) => edge.source === source && edge.target === target);
      return edge && { tone: "lit", note: `${edge.propagated} of ${edge.trials}` };
    },
  );
});

diagram("race", () => {
  const [day, tau] = [2, 2];
  const jazz = rows("log.csv").filter(([, item]) => item === "jazz");
  const times = new Map(jazz.map(([person, , time]) => [person, Number(time)]));
  const timeOf = (name: string): number => times.get(name) ?? Number.NaN;
  const exposes = (source: string): boolean => timeOf(source) < day && timeOf(source) >= day - tau;
  return network(
    `The race for jazz on day ${day}: who goes next?`,
    (name) => {
      if (!times.has(name)) return { tone: "plain", note: "not in it" };
      if (timeOf(name) < day) return { tone: "plain", note: "has just acted" };
      const isExposed = rows("graph.csv").some(([from, to]) => to === name && exposes(from));
      return isExposed ? { tone: "marked", note: "exposed" } : { tone: "lit", note: "not exposed" };
    },
    (source) => ({ tone: exposes(source) ? "marked" : "plain" }),
  );
});

diagram("patterns", () => {
  type Patterns = { patterns: { id: string; shape: string }[] };
  const { patterns } = ask<Patterns>(FILES, "structures --tau 2");
  const [columns, width, height, radius] = [5, 124, 142, 11];
  const corners: Record<number, Record<string, Point>> = {
    2: { a: [62, 46], t: [62, 116] },
    3: { a: [27, 46], b: [97, 46], t: [62, 116] },
    4: { a: [27, 46], b: [97, 46], c: [97, 116], t: [27, 116] },
  };
  const shapes = patterns.flatMap(({ id, shape }, at) => {
    const edges = shape.split(" ").map((edge) => edge.split(">"));
    const members = [...new Set(edges.flat())];
    const [left, top] = [10 + (at % columns) * width, 6 + Math.floor(at / columns) * height];
    const place = (member: string): Point => {
      const [x, y] = corners[members.length][member];
      return [left + x, top + y];
    };
    return [
      tile([left + 3, top + 3], [width - 6, height - 6]),
      text([left + width / 2, top + 19], id),
      ...edges.map(([from, to]) =>
        arrow(place(from), place(to), radius, to === "t" ? "marked" : "plain"),
      ),
      ...members.map((name) => dot(place(name), radius, name, name === "t" ? "marked" : "lit")),
    ];
  });
  const size: Point = [20 + columns * width, 12 + (patterns.length / columns) * height];
  return svg(size, "The 20 patterns", shapes);
});

diagram("flows", () => {
  type Flows = Rows<"influencers" | "influenced", { flow: number }>;
  const { influencers, influenced } = ask<Flows>(FILES, "flows --keywords jazz");
  const isOnFlow = (name: string): boolean => Boolean(rowOf([...influencers, ...influenced], name));
  return network(
    "How many flows of jazz start at each person",
    (name) =>
      isOnFlow(name) ? { tone: "lit", note: `${rowOf(influencers, name)?.flow ?? 0}` } : undefined,
    (source, target) => ({ tone: isOnFlow(source) && isOnFlow(target) ? "lit" : "plain" }),
  );
});

diagram("spread", () => {
  const line = "spread --seeds ann --weights 0.5 --details --runs 1000000";
  const { chances } = ask<Rows<"chances", { chance: number }>>(GRAPH, line);
  return network("The chance of being reached, when every tie has 0.5", (name) => ({
    tone: name === "ann" ? "marked" : "lit",
    note: name === "ann" ? "seed" : `about ${rowOf(chances, name)?.chance.toFixed(1)}`,
  }));
});

diagram("threshold", () => {
  type Cascade = Rows<"reached", { step: number }> &
    Rows<"holdouts", { active: number; needed: number }>;
  const line = "cascade --seeds ann --model threshold --need-share 0.6";
  const { reached, holdouts } = ask<Cascade>(GRAPH, line);
  return network("Everyone needs 60% of their friends", (name) => {
    const [step, holdout] = [rowOf(reached, name)?.step, rowOf(holdouts, name)];
    if (step === 0) return { tone: "marked", note: "seed" };
    if (step) return { tone: "lit", note: `step ${step}` };
    return holdout && { tone: "plain", note: `has ${holdout.active}, needs ${holdout.needed}` };
  });
});

diagram("tags", () => {
  type Model = { edges: { source: string; target: string; probabilities: number[] }[] };
  const { edges }: Model = JSON.parse(readFileSync(join(DOCS, "example/topics.json"), "utf8"));
  const shapes = ["Music", "Sport"].flatMap((topic, at) => {
    const middle = 140 + 260 * at;
    const sender: Point = [middle, 70];
    const ties = edges.flatMap(({ target, probabilities }, tie) => {
      const side = tie === 0 ? -1 : 1;
      const follower: Point = [middle + 65 * side, 180];
      const tone = probabilities[at] > 0 ? "lit" : "plain";
      return [
        arrow(sender, follower, 23, tone),
        text([middle + 56 * side, 116], `${probabilities[at]}`),
        dot(follower, 23, target, tone),
      ];
    });
    return [text([middle, 24], topic), ...ties, dot(sender, 23, edges[0].source, "marked")];
  });
  const caption = "Each tie has a probability on each topic";
  return svg([540, 256], caption, [...shapes, text([270, 234], caption)]);
});

diagram("people", () => {
  const { people } = ask<Rows<"people", { betweenness: number; community: number }>>(
    GRAPH,
    "people",
  );
  return network("Betweenness, with a colour for each community", (name) => ({
    tone: rowOf(people, name)?.community === 1 ? "lit" : "marked",
    note: `${rowOf(people, name)?.betweenness}`,
  }));
});
