/* global groupBy, svg, quantity, BAD, INK */
/* exported caseMap */

const MOST_BINS = 24;

// Cividis, from quick to slow. It keeps its order in grey and for colour-blind readers.
const RAMP = [[254, 232, 56], [188, 175, 111], [124, 123, 120], [59, 73, 108], [0, 34, 78]];

const BLANK = "#fff";
const LOOKS = { false: [BAD, "!"], missing: [BLANK, "×"], held: ["#cfe5f5", "✓"], absent: ["#eef0f2", "?"] };

function rampColour(share) {
  const at = Math.min(Math.max(share, 0), 0.9999) * (RAMP.length - 1);
  const [from, to] = [RAMP[Math.floor(at)], RAMP[Math.floor(at) + 1]];
  return `rgb(${from.map((part, k) => Math.round(part + (to[k] - part) * (at % 1))).join(" ")})`;
}

// How far sorted numbers are from even steps between their ends: Kolmogorov and Smirnov's distance.
function unevenness(sorted) {
  const span = sorted.at(-1) - sorted[0];
  return sorted.reduce((most, value, k) => Math.max(most, Math.abs((value - sorted[0]) / span - k / (sorted.length - 1))), 0);
}

// The values tell their scale, whether a range, a list or a draw gave them. A near thing stays linear.
function isLogarithmic(sorted) {
  const positive = sorted.filter((value) => value > 0);
  return sorted[0] >= 0 && unevenness(positive.map(Math.log)) < 0.6 * unevenness(positive);
}

// Each value of a key is a bin, unless there are many numbers: those share spans of equal width, or of equal ratio.
function bins(rows, axis) {
  const values = [...new Set(rows.map(axis.read))];
  const numbers = values.filter((value) => typeof value === "number").sort((one, other) => one - other);
  const texts = values.filter((value) => typeof value !== "number");
  const spanned = numbers.length > 2 * MOST_BINS;
  const logarithmic = spanned && isLogarithmic(numbers);
  // Zero has no logarithm, and keeps a bin of its own.
  const single = spanned ? numbers.filter((value) => logarithmic && value === 0) : numbers;
  const [scale, unscale] = logarithmic ? [Math.log, Math.exp] : [Number, Number];
  const start = scale(numbers[single.length]);
  const width = (scale(numbers.at(-1)) - start) / MOST_BINS;
  const text = (value) => String(quantity(value, axis.unit, 3));
  const at = (k) => text(unscale(start + k * width));
  const exact = (value) => ({ value, label: text(value), range: text(value) });
  const spans = Array.from({ length: spanned ? MOST_BINS : 0 }, (_, k) => ({ label: at(k + 0.5), range: `${at(k)} to ${at(k + 1)}` }));
  const all = [...single.map(exact), ...spans, ...texts.slice(0, 2 * MOST_BINS).map(exact)];
  const index = (value) => {
    const own = all.findIndex((bin) => bin.value === value);
    return own >= 0 || typeof value !== "number" ? own : single.length + Math.min(MOST_BINS - 1, Math.floor((scale(value) - start) / width));
  };
  const cut = texts.length > 2 * MOST_BINS ? ` (the first ${2 * MOST_BINS} of ${texts.length} values)` : "";
  return {
    title: `${axis.name}${logarithmic ? " (logarithmic)" : ""}${cut}`,
    labels: all.map((bin) => bin.label.slice(0, 24)),
    ranges: all.map((bin) => bin.range),
    index: (row) => index(axis.read(row)),
  };
}

// A look is a fill and a mark. Two looks share a box across its diagonal, the first below.
function box(x, y, [width, height], looks, more = {}) {
  const [right, bottom] = [x + width - 1, y + height - 1];
  const [fill, mark] = looks[0];
  const mixed = looks.length > 1;
  return svg(
    "g",
    more,
    svg("rect", { x, y, width: width - 1, height: height - 1, fill: looks.at(-1)[0], stroke: mixed || fill === BLANK ? "#aab2bb" : "none" }),
    mixed ? svg("path", { d: `M${x} ${y}V${bottom}H${right}Z`, fill, stroke: "#aab2bb" }) : null,
    svg("text", { x: x + width * (mixed ? 0.25 : 0.5), y: y + height * (mixed ? 0.72 : 0.5) + 4, "text-anchor": "middle", fill: fill === BAD ? "#fff" : INK }, mark),
  );
}

// A cell shows the worst of its cases, and its other half shows what else they did. Of values it shows the greatest.
function caseMap(rows, across, up, measure, pick) {
  const [columns, lanes] = [bins(rows, across), bins(rows, up)];
  const cells = groupBy(rows, (row) => `${columns.index(row)} ${lanes.index(row)}`);
  const valuesOf = (own) => own.filter((row) => measure.kind(row) === "value").map(measure.read);
  const greatest = (values) => values.reduce((a, b) => Math.max(a, b), -Infinity);
  const values = valuesOf(rows);
  const [low, high] = [values.reduce((a, b) => Math.min(a, b), Infinity), greatest(values)];
  const [left, width, height] = [170, Math.min(84, 700 / columns.labels.length), Math.max(18, Math.min(36, 400 / lanes.labels.length))];
  const [right, bottom] = [left + width * columns.labels.length, 10 + height * lanes.labels.length];
  const node = svg("svg", { width: right + 200, viewBox: `0 0 ${right + 200} ${Math.max(bottom + 100, 250)}`, role: "img", "aria-label": "Map of the cases" });
  const words = { false: "false trip", missing: measure.missing, value: measure.found, held: "held, as expected", absent: "no result" };
  const mixes = [];
  for (const [key, own] of cells) {
    const [column, lane] = key.split(" ").map(Number);
    if (column < 0 || lane < 0) continue;
    const byKind = groupBy(own, measure.kind);
    const kinds = Object.keys(words).filter((kind) => byKind.has(kind));
    const worst = greatest(valuesOf(own));
    const look = (kind) => LOOKS[kind] ?? [rampColour((worst - low) / (high - low || 1)), ""];
    const shown = [kinds[0], ...kinds.slice(1).sort((one, other) => (other === "value") - (one === "value"))].slice(0, 2);
    const cell = box(left + column * width, bottom - (lane + 1) * height, [width, height], shown.map(look), { click: () => pick(own), cursor: "pointer" });
    const tally = kinds.map((kind) => `${words[kind]} in ${byKind.get(kind).length} of ${own.length}${kind === "value" ? `, up to ${quantity(worst, measure.unit)}` : ""}`);
    cell.prepend(svg("title", {}, `${[columns.ranges[column], lanes.ranges[lane]].filter(Boolean).join(", ")}: ${kinds.length > 1 ? "mixed: " : ""}${tally.join("; ")}`));
    node.append(cell);
    if (shown.length > 1) mixes.push(shown.map(look));
  }
  columns.labels.forEach((label, k) => node.append(svg("text", { transform: `translate(${left + (k + 0.5) * width + 4} ${bottom + 12}) rotate(-35)`, "text-anchor": "end" }, label)));
  lanes.labels.forEach((label, k) => node.append(svg("text", { x: left - 6, y: bottom - (k + 0.5) * height + 4, "text-anchor": "end" }, label)));
  node.append(svg("text", { x: (left + right) / 2, y: bottom + 90, "text-anchor": "middle", "font-weight": 600 }, columns.title));
  node.append(svg("text", { transform: `translate(12 ${Math.max(bottom / 2, 110)}) rotate(-90)`, "text-anchor": "middle", "font-weight": 600 }, lanes.title));
  const shares = values.length === 0 ? [] : high > low ? [1, 0.75, 0.5, 0.25, 0] : [0];
  const present = new Set(rows.map(measure.kind));
  const legend = [
    ...shares.map((share) => [[[rampColour(share), ""]], quantity(low + share * (high - low), measure.unit, 3)]),
    ...Object.keys(LOOKS).filter((kind) => present.has(kind)).map((kind) => [[LOOKS[kind]], words[kind]]),
    ...(mixes.length ? [[mixes[0], "mixed: its cases differ"]] : []),
  ];
  legend.forEach(([looks, label], k) => node.append(box(right + 20, 10 + 22 * k, [22, 20], looks), svg("text", { x: right + 48, y: 24 + 22 * k }, label)));
  return node;
}
