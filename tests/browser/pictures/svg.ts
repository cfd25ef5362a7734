// The few shapes of which the manual's diagrams are made.

export type Point = [x: number, y: number];
/** `plain` takes no part, `lit` has been reached, and `marked` is what the text points to. */
export type Tone = "plain" | "lit" | "marked";

const TONES: Tone[] = ["plain", "lit", "marked"];

/** The page's own colours. A diagram brings its background, so it suits any page that shows it. */
const STYLES = `
svg{--paper:#fff;--ink:#1c2529;--plain:#78858b;--lit:#09708a;--marked:#b35806}
@media(prefers-color-scheme:dark){svg{--paper:#1b2024;--ink:#e8ecee;--plain:#8897a0;--lit:#5bc0da;--marked:#f2a24b}}
.plain{color:var(--plain)}.lit{color:var(--lit)}.marked{color:var(--marked)}
rect{fill:var(--paper)}.tile{stroke:var(--plain);stroke-opacity:.4}
line.plain{stroke-width:1.5}line.lit{stroke-width:3}
text{font:16px Inter,"Segoe UI",Roboto,Arial,sans-serif;text-anchor:middle;fill:var(--ink)}
line,circle{stroke:currentColor;stroke-width:2}
circle,path{fill:currentColor}
.plain circle{fill:var(--paper)}
.lit text,.marked text{fill:var(--paper)}`;

export function svg([width, height]: Point, title: string, shapes: string[]): string {
  const head = (tone: Tone): string =>
    `<marker id="${tone}" class="${tone}" viewBox="0 0 10 10" refX="7" refY="5" markerUnits="userSpaceOnUse" markerWidth="12" markerHeight="12" orient="auto"><path d="M0 1 10 5 0 9z"/></marker>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${title}</title><style>${STYLES}</style>`,
    ...TONES.map(head),
    `<rect width="${width}" height="${height}" rx="8"/>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}

export function text([x, y]: Point, words: string): string {
  return `<text x="${x}" y="${y + 5}">${words}</text>`;
}

export function tile([x, y]: Point, [width, height]: Point): string {
  return `<rect class="tile" x="${x}" y="${y}" width="${width}" height="${height}" rx="6"/>`;
}

export function dot([x, y]: Point, radius: number, name: string, tone: Tone): string {
  return `<g class="${tone}"><circle cx="${x}" cy="${y}" r="${radius}"/>${text([x, y], name)}</g>`;
}

/** The point so far along the way from one point to another, and so far to its left. */
export function along(from: Point, to: Point, distance: number, left = 0): Point {
  const [dx, dy] = [(to[0] - from[0]) / length(from, to), (to[1] - from[1]) / length(from, to)];
  return [
    Math.round(from[0] + dx * distance + dy * left),
    Math.round(from[1] + dy * distance - dx * left),
  ];
}

export function length(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

/** An arrow between two dots of this radius. `left` makes room for one that runs the other way. */
export function arrow(from: Point, to: Point, radius: number, tone: Tone, left = 0): string {
  const [x1, y1] = along(from, to, radius + 2, left);
  const [x2, y2] = along(from, to, length(from, to) - radius - 5, left);
  return `<line class="${tone}" x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" marker-end="url(#${tone})"/>`;
}
