// The five people of the manual's worked examples, and how to draw them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { along, arrow, dot, length, type Point, svg, type Tone, text } from "./svg.ts";

export const DOCS = join(import.meta.dirname, "../../../docs");
export const GRAPH = ["--graph", join(DOCS, "example/graph.csv")];
export const FILES = [...GRAPH, "--log", join(DOCS, "example/log.csv")];

const RADIUS = 23;
const PLACES: Record<string, Point> = {
  ann: [90, 62],
  bob: [90, 182],
  cy: [225, 122],
  di: [350, 122],
  eve: [475, 122],
};

/** What to show of a person or a tie. */
export interface Mark {
  tone: Tone;
  note?: string;
}

const PLAIN: Mark = { tone: "plain" };

/** The rows of one of the example's tables. */
export function rows(file: string): string[][] {
  const lines = readFileSync(join(DOCS, "example", file), "utf8")
    .trim()
    .split("\n");
  return lines.slice(1).map((line) => line.split(","));
}

/** The network with a caption. Whoever and whatever gets no mark is drawn plain. */
export function network(
  caption: string,
  person: (name: string) => Mark | undefined,
  tie: (source: string, target: string) => Mark | undefined = () => PLAIN,
): string {
  const ties = rows("graph.csv");
  const arrows = ties.flatMap(([source, target]) => {
    const { tone, note } = tie(source, target) ?? PLAIN;
    const [from, to] = [PLACES[source], PLACES[target]];
    const isMutual = ties.some(([one, other]) => one === target && other === source);
    // Notes go outside the triangle.
    const side = source === "bob" ? -28 : target === "bob" ? -36 : isMutual ? 24 : 20;
    const label = note ? [text(along(from, to, length(from, to) / 2, side), note)] : [];
    return [arrow(from, to, RADIUS, tone, isMutual ? 6 : 0), ...label];
  });
  const dots = Object.entries(PLACES).flatMap(([name, [x, y]]) => {
    const { tone, note } = person(name) ?? PLAIN;
    const label = note ? [text([x, name === "ann" ? y - 38 : y + 40], note)] : [];
    return [dot([x, y], RADIUS, name, tone), ...label];
  });
  return svg([540, 280], caption, [...arrows, ...dots, text([270, 258], caption)]);
}
