/* global svg, INK, BAD, milliseconds */
/* exported oneLineDiagram */

const COLUMN = 150;
const ROW = 92;
const MOST_BUSES = 40;

// Buses stand in columns by their distance from the first source. A large network is cut down to the transformers' surroundings.
function placeBuses(parts) {
  const joints = parts.filter((part) => part.buses.length > 1);
  const neighbours = new Map(parts.flatMap((part) => part.buses).map((bus) => [bus, []]));
  for (const joint of joints) joint.buses.forEach((bus) => neighbours.get(bus).push(...joint.buses));
  const spread = (starts, allowed) => {
    const depths = new Map(starts.map((bus) => [bus, 0]));
    for (const [bus, depth] of depths) {
      for (const next of neighbours.get(bus)) if (!depths.has(next) && allowed(next, depths)) depths.set(next, depth + 1);
    }
    return depths;
  };
  const centre = parts.filter((part) => part.kind === "transformer").slice(0, 4).flatMap((part) => part.buses);
  const shown = neighbours.size <= MOST_BUSES ? neighbours : spread(centre, (_, depths) => depths.size < MOST_BUSES);
  const places = new Map();
  const filled = [];
  for (const start of neighbours.keys()) {
    if (places.has(start) || !shown.has(start)) continue;
    for (const [bus, depth] of spread([start], (next) => shown.has(next))) {
      filled[depth] = (filled[depth] ?? 0) + 1;
      places.set(bus, { x: 110 + depth * COLUMN, y: filled[depth] * ROW - 36, lanes: new Set() });
    }
  }
  return places;
}

function caption(x, y, ...lines) {
  return lines.map((line, k) => svg("text", { x, y: y + 13 * k, "text-anchor": "middle" }, line.length > 26 ? `${line.slice(0, 25)}…` : line));
}

function bolt(x, y) {
  const d = `M${x + 8} ${y - 42}l-11 20h7l-4 20l14 -25h-8l9 -15z`;
  return svg("path", { d, fill: BAD, stroke: "#fff" }, svg("title", {}, "fault"));
}

function jointSymbol(part, x, y, summary) {
  const outline = { fill: "#fff", stroke: INK, "stroke-width": 1.5 };
  if (part.kind === "transformer") {
    const coil = (shift, fill) => svg("circle", { ...outline, cx: x + shift, cy: y, r: 14, fill });
    return [coil(-9, "#fff"), coil(9, "#fff"), coil(-9, "none"), ...caption(x, y + 29, part.name, part.note)];
  }
  if (part.kind === "line") return [svg("rect", { ...outline, x: x - 18, y: y - 5, width: 36, height: 10 }), ...caption(x, y + 24, part.name)];
  const opened = Object.entries(summary.breakers[part.name].opened).filter(([, time]) => time !== null);
  const state =
    opened.length === 3 ? `open at ${milliseconds(Math.max(...opened.map(([, time]) => time)))}`
    : opened.length ? `only ${opened.map(([pole]) => pole).join(", ")} open`
    : part.note || "stays closed";
  const fill = opened.length === 3 ? "#fff" : opened.length ? BAD : INK;
  return [svg("rect", { ...outline, x: x - 8, y: y - 8, width: 16, height: 16, fill }), ...caption(x, y + 24, part.name, state)];
}

function shuntSymbol(part, bus, leftwards) {
  const y = bus.y + 46 * (bus[leftwards] = (bus[leftwards] ?? -1) + 1);
  const x = bus.x + (leftwards ? -60 : 60);
  const line = { stroke: INK, fill: "none", "stroke-width": 1.5 };
  const shapes = {
    source: `M${x - 13} ${y}a13 13 0 1 0 26 0a13 13 0 1 0 -26 0m5 0q4 -9 8 0t8 0`,
    load: `M${x - 13} ${y - 7}l14 7l-14 7z`,
    capacitor: `M${x - 13} ${y - 9}v18m6 0v-18`,
  };
  bus.lanes.add(y);
  return [svg("path", { ...line, d: `M${bus.x} ${y}H${x + (leftwards ? 13 : -13)}${shapes[part.kind]}` }), ...caption(x, y + 27, `${part.name} ${part.note}`)];
}

function oneLineDiagram(parts, summary) {
  const places = placeBuses(parts);
  const drawn = [];
  const middles = new Map();
  const visible = parts.filter((part) => part.buses.length && part.buses.every((bus) => places.has(bus)));
  const taken = new Set();
  for (const part of visible.filter((each) => each.buses.length > 1)) {
    const ends = part.buses.map((bus) => places.get(bus));
    const x = Math.min(...ends.map((end) => end.x)) + COLUMN / 2;
    let y = Math.max(ends[0].y, ends[1].y);
    while (taken.has(`${x} ${y}`)) y += ROW;
    taken.add(`${x} ${y}`);
    ends.forEach((end, k) => {
      const lane = k < 2 ? y : end.y;
      end.lanes.add(lane);
      drawn.unshift(svg("path", { d: `M${x} ${y}V${lane}H${end.x}`, stroke: INK, fill: "none", "stroke-width": 1.5 }));
      end[end.x > x] = Math.max(end[end.x > x] ?? -1, Math.round((lane - end.y) / 46));
    });
    if (part.kind === "transformer") middles.set(part.name, { x, y: y - 4 });
    drawn.push(...jointSymbol(part, x, y, summary));
  }
  for (const part of visible.filter((each) => each.buses.length === 1)) {
    drawn.push(...shuntSymbol(part, places.get(part.buses[0]), part.kind === "source"));
  }
  for (const [name, bus] of places) {
    const d = `M${bus.x} ${Math.min(bus.y, ...bus.lanes) - 14}V${Math.max(bus.y, ...bus.lanes) + 14}`;
    drawn.push(svg("path", { d, stroke: INK, "stroke-width": 4 }), ...caption(bus.x - 16, bus.y - 20, name));
  }
  for (const fault of parts.filter((part) => part.kind.endsWith("-fault"))) {
    const place = (fault.kind === "bus-fault" ? places : middles).get(fault.name);
    if (place) drawn.push(bolt(place.x, place.y));
  }
  const width = Math.max(...[...places.values()].map((bus) => bus.x)) + 130;
  const height = Math.max(...[...places.values()].flatMap((bus) => [bus.y, ...bus.lanes])) + 52;
  return svg("svg", { width, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "One-line diagram" }, drawn);
}
