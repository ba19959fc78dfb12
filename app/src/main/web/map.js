/* global groupBy, svg, quantity, BAD, INK */
/* exported caseMap */

const MOST_BINS = 24;

// Cividis, from quick to slow. It keeps its order in grey and for colour-blind readers.
const RAMP = [[254, 232, 56], [188, 175, 111], [124, 123, 120], [59, 73, 108], [0, 34, 78]];

function rampColour(share) {
  const at = Math.min(Math.max(share, 0), 0.9999) * (RAMP.length - 1);
  const [from, to] = [RAMP[Math.floor(at)], RAMP[Math.floor(at) + 1]];
  return `rgb(${from.map((part, k) => Math.round(part + (to[k] - part) * (at % 1))).join(" ")})`;
}

// Each value of a key is a bin, unless there are many numbers: those share even spans.
function bins(rows, axis) {
  const values = [...new Set(rows.map(axis.read))];
  const numbers = values.filter((value) => typeof value === "number").sort((one, other) => one - other);
  const texts = values.filter((value) => typeof value !== "number").slice(0, MOST_BINS);
  const spanned = numbers.length > 2 * MOST_BINS;
  const width = (numbers.at(-1) - numbers[0]) / MOST_BINS;
  const centres = spanned ? Array.from({ length: MOST_BINS }, (_, k) => numbers[0] + (k + 0.5) * width) : numbers;
  const all = [...centres, ...texts];
  const index = (value) => (spanned && typeof value === "number" ? Math.min(MOST_BINS - 1, Math.floor((value - numbers[0]) / width)) : all.indexOf(value));
  return { labels: all.map((value) => quantity(value, axis.unit, 3).slice(0, 24)), index: (row) => index(axis.read(row)) };
}

// A cell shows the worst of its cases: a wrong trip, else a missing one, else the greatest value.
function caseMap(rows, across, up, measure, pick) {
  const [columns, lanes] = [bins(rows, across), bins(rows, up)];
  const cells = groupBy(rows, (row) => `${columns.index(row)} ${lanes.index(row)}`);
  const values = rows.map(measure.read).filter((value) => typeof value === "number");
  const [low, high] = [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
  const [left, width, height] = [170, Math.min(84, 700 / columns.labels.length), Math.max(16, Math.min(36, 400 / lanes.labels.length))];
  const [right, bottom] = [left + width * columns.labels.length, 10 + height * lanes.labels.length];
  const node = svg("svg", { width: right + 170, viewBox: `0 0 ${right + 170} ${Math.max(bottom + 100, 250)}`, role: "img", "aria-label": "Map of the cases" });
  const box = (x, y, size, fill, mark, more = {}) => [
    svg("rect", { x, y, width: size[0] - 1, height: size[1] - 1, fill, stroke: fill === "#fff" ? "#d5dae0" : "none", ...more }),
    svg("text", { x: x + size[0] / 2, y: y + size[1] / 2 + 4, "text-anchor": "middle", fill: fill === BAD ? "#fff" : INK, "pointer-events": "none" }, mark),
  ];
  for (const [key, own] of cells) {
    const [column, lane] = key.split(" ").map(Number);
    if (column < 0 || lane < 0) continue;
    const kinds = own.map(measure.kind);
    const worst = own.map(measure.read).reduce((top, value) => (typeof value === "number" ? Math.max(top, value) : top), -Infinity);
    const [fill, mark] =
      kinds.includes("false") ? [BAD, "!"]
      : kinds.includes("missing") ? ["#fff", "×"]
      : worst === -Infinity ? ["#eef0f2", ""]
      : [rampColour((worst - low) / (high - low || 1)), ""];
    const [rect, text] = box(left + column * width, bottom - (lane + 1) * height, [width, height], fill, mark, { click: () => pick(own), cursor: "pointer" });
    rect.append(svg("title", {}, `${columns.labels[column]}, ${lanes.labels[lane]}: ${own.length} cases${worst > -Infinity ? `, up to ${quantity(worst, measure.unit)}` : ""}`));
    node.append(rect, text);
  }
  columns.labels.forEach((label, k) => node.append(svg("text", { transform: `translate(${left + (k + 0.5) * width + 4} ${bottom + 12}) rotate(-35)`, "text-anchor": "end" }, label)));
  lanes.labels.forEach((label, k) => node.append(svg("text", { x: left - 6, y: bottom - (k + 0.5) * height + 4, "text-anchor": "end" }, label)));
  node.append(svg("text", { x: (left + right) / 2, y: bottom + 90, "text-anchor": "middle", "font-weight": 600 }, across.name));
  node.append(svg("text", { transform: `translate(12 ${Math.max(bottom / 2, 110)}) rotate(-90)`, "text-anchor": "middle", "font-weight": 600 }, up.name));
  const shades = values.length ? [1, 0.75, 0.5, 0.25, 0].map((share) => [rampColour(share), "", quantity(low + share * (high - low), measure.unit, 3)]) : [];
  [...shades, ["#fff", "×", measure.missing], [BAD, "!", "false trip"], ["#eef0f2", "", "nothing to show"]].forEach(([fill, mark, label], k) => {
    node.append(...box(right + 20, 10 + 22 * k, [22, 20], fill, mark), svg("text", { x: right + 48, y: 24 + 22 * k }, label));
  });
  return node;
}
