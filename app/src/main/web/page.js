/* exported DATA, COLOURS, INK, BAD, html, svg, section, table, tiles, quantity, milliseconds, frame, groupBy */

const DATA = JSON.parse(document.getElementById("data").textContent);

// Okabe and Ito's colours, which stay apart for colour-blind readers.
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"];
const INK = "#1b1f24";
const BAD = "#d55e00";

// Children that are strings become text nodes, so no name can be markup.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child !== null));
  return node;
}

function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function section(title, ...children) {
  const node = html("section", {}, title ? html("h2", {}, title) : null, ...children);
  document.querySelector("main").append(node);
  return node;
}

function table(rows, numberColumns = 0) {
  const cell = (text, k) => html("td", k < numberColumns ? { class: "number" } : {}, text);
  return html("table", {}, rows.map((row) => html("tr", {}, row.map(cell))));
}

function tiles(pairs) {
  return html("div", { class: "tiles" }, pairs.map(([label, value]) => html("div", {}, html("b", {}, value), html("span", {}, label))));
}

function quantity(value, unit, digits = 4) {
  if (typeof value !== "number") return value ?? "–";
  const round = (number) => String(Number(number.toPrecision(digits)));
  if (unit === "%") return `${round(100 * value)} %`;
  if (unit === "rad") return `${round((value * 180) / Math.PI)}°`;
  if (unit === "" || unit === "pu") return `${Number.isInteger(value) ? value : round(value)} ${unit}`.trim();
  const wanted = Math.abs(value) < 1e-12 ? 0 : Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-9);
  const power = Math.max(-4, Math.min(wanted, unit === "s" ? 0 : 3));
  return `${round(value / 1000 ** power)} ${["p", "n", "µ", "m", "", "k", "M", "G"][power + 4]}${unit}`;
}

function milliseconds(seconds) {
  return `${(1000 * seconds).toFixed(2)} ms`;
}

function ticks(low, high) {
  const rough = (high - low) / 6 || 1;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * [1, 2, 5, 10].find((factor) => factor * decade >= rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, k) => Number(((first + k) * step).toPrecision(10)));
}

// An SVG with labelled axes. An axis is {low, high, label}, and the vertical one may be left out.
function frame(width, height, left, across, up) {
  const x = (value) => left + ((width - left - 16) * (value - across.low)) / (across.high - across.low);
  const y = (value) => height - 40 - ((height - 52) * (value - up.low)) / (up.high - up.low);
  const node = svg("svg", { width, viewBox: `0 0 ${width} ${height}`, role: "img" });
  for (const tick of ticks(across.low, across.high)) {
    node.append(svg("path", { d: `M${x(tick)} 12V${height - 40}`, stroke: "#e3e6ea" }));
    node.append(svg("text", { x: x(tick), y: height - 24, "text-anchor": "middle" }, String(tick)));
  }
  node.append(svg("text", { x: (left + width) / 2, y: height - 6, "text-anchor": "middle" }, across.label));
  if (up) {
    for (const tick of ticks(up.low, up.high)) {
      node.append(svg("path", { d: `M${left} ${y(tick)}H${width - 16}`, stroke: "#e3e6ea" }));
      node.append(svg("text", { x: left - 6, y: y(tick) + 4, "text-anchor": "end" }, String(tick)));
    }
    node.append(svg("text", { transform: `translate(14 ${height / 2 - 14}) rotate(-90)`, "text-anchor": "middle" }, up.label));
  }
  return { node, x, y };
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
