/* global DATA, COLOURS, INK, html, svg, section, tiles, quantity, frame, caseMap */

const PAGE_ROWS = 40;
const OPEN_WARNINGS = 6;
const reader = (name) => {
  const column = DATA.columns.indexOf(name);
  return (row) => row[column];
};
const [verdict, expected, firstEvent] = ["verdict", "expected", "first-event"].map(reader);
const AXES = DATA.axes.map(([name, unit]) => ({ name, unit, read: reader(name) }));
const UNITS = [[/(trip|block|opened\..|time|duration|first-event)$/, "s"], [/peak-current$/, "A"], [/energy$/, "J"], [/depth$/, "%"], [/(load|generation)-lost$/, "W"]];
const unitOf = (name) => AXES.find((axis) => axis.name === name)?.unit ?? UNITS.find(([pattern]) => pattern.test(name))?.[1] ?? "";
const isWrong = (row) => !["right", "not judged"].includes(verdict(row));
const isAxis = (name) => AXES.some((axis) => axis.name === name);

// An element's column belongs to the relay whose name leads it, and is judged by what that relay should do.
function tripMeasure(name) {
  const time = reader(name);
  const mustHold = (row) => String(expected(row)).split(" / ").some((check) => check.endsWith(": no trip") && name.startsWith(`${check.slice(0, -9).replace(" ", ".")}.`));
  return {
    name: `${name.slice(0, -5)}: time to trip`,
    unit: "s",
    found: "trip",
    missing: "no trip",
    read: (row) => (typeof time(row) !== "number" || mustHold(row) ? "" : time(row) - firstEvent(row)),
    kind(row) {
      if (time(row) === null) return "absent";
      if (time(row) === "") return mustHold(row) ? "held" : "missing";
      return mustHold(row) || time(row) < firstEvent(row) ? "false" : "value";
    },
  };
}

function costMeasure(name) {
  const read = reader(name);
  const kind = (row) => (read(row) === null ? "absent" : read(row) === "" ? "missing" : "value");
  const notKnown = DATA.rows.some((row) => (reader("not-known")(row) ?? "").split(" ").includes(name));
  return { name, unit: unitOf(name), found: "a value", missing: notKnown ? "not known" : "none, or never", read, kind };
}

const TRIPS = DATA.columns.filter((name) => name.endsWith(".trip") && !isAxis(name)).map(tripMeasure);
const COSTS = DATA.columns.filter((name) => /(clearing-time|energy|peak-current|i2t|^sag-.*|(load|generation)-lost)$/.test(name) && !isAxis(name)).map(costMeasure);

function mixedBuilds() {
  const builds = Object.entries(DATA.builds).map(([build, count]) => `${count} by ${build}`);
  if (builds.length < 2) return null;
  return html("div", { class: "warnings" }, html("p", {}, "This table mixes builds of RelayLoop, whose results may differ."), html("p", {}, `Its cases were run ${builds.join(", ")}. The column relayloop-build says which.`));
}

function warnings() {
  if (DATA.warnings.length === 0) return null;
  const list = (kinds) => html("ul", {}, kinds.map((kind) => html("li", {}, html("b", {}, `In ${kind.cases} of ${DATA.cases}, such as case ${kind.example}: `), kind.text)));
  const [first, rest] = [DATA.warnings.slice(0, OPEN_WARNINGS), DATA.warnings.slice(OPEN_WARNINGS)];
  return html(
    "div",
    { class: "warnings" },
    html("p", {}, `Warnings in ${DATA.warnedCases} of ${DATA.cases} cases`),
    list(first),
    rest.length ? html("details", {}, html("summary", {}, `Rarer kinds: ${DATA.kindsOfWarning - first.length}. cases.csv has each case's own.`), list(rest)) : null,
  );
}

function showVerdict() {
  const counts = { "false trip": 0, "missed trip": 0, ...DATA.verdicts };
  const wrong = DATA.cases - (counts.right ?? 0) - (counts["not judged"] ?? 0);
  const headline = counts["not judged"] === DATA.cases ? `${DATA.cases} cases ran. The study expects nothing, so none is judged.` : wrong ? `${wrong} of ${DATA.cases} cases went wrong.` : `None of ${DATA.cases} cases went wrong.`;
  document.title = DATA.name;
  section(
    "",
    html("h1", {}, DATA.name),
    html("div", { class: wrong ? "verdict bad" : "verdict" }, html("p", {}, headline)),
    mixedBuilds(),
    warnings(),
    tiles(Object.entries(counts).map(([label, count]) => [label, String(count)])),
    DATA.rows.length < DATA.cases ? html("p", { class: "note" }, `The rest of this page shows ${DATA.rows.length} cases: the first wrong ones, and a random share of all. cases.csv has every one.`) : null,
  );
}

function showSpread() {
  const lanes = TRIPS.map((measure) => ({
    name: measure.name.replace(/: time to trip$/, ""),
    times: Float64Array.from(DATA.rows.map(measure.read).filter((time) => time !== ""), (time) => 1000 * time).sort(),
    kinds: DATA.rows.map(measure.kind),
  }));
  const all = lanes.filter((lane) => lane.times.length);
  const across = { low: Math.min(0, ...all.map((lane) => lane.times[0])), high: Math.max(1, ...all.map((lane) => 1.03 * lane.times.at(-1))), label: "Time from the first event to the trip (ms)" };
  const { node, x } = frame(1000, 56 + 34 * lanes.length, 330, across);
  lanes.forEach(({ name, times, kinds }, k) => {
    const y = 30 + 34 * k;
    const at = (share) => times[Math.round(share * (times.length - 1))];
    const count = (kind) => kinds.filter((each) => each === kind).length;
    const figures = times.length ? `median ${at(0.5).toFixed(1)} ms, ` : "";
    node.append(svg("text", { x: 0, y: y - 2, "font-weight": 600 }, name), svg("text", { x: 0, y: y + 12 }, `${figures}${count("missing")} without a trip, ${count("false")} false`));
    if (!times.length) return;
    node.append(svg("path", { d: `M${x(at(0))} ${y - 5}v10m0 -5H${x(at(1))}m0 -5v10`, stroke: INK }));
    node.append(svg("rect", { x: x(at(0.05)), y: y - 8, width: x(at(0.95)) - x(at(0.05)), height: 16, fill: COLOURS[4] }));
    node.append(svg("path", { d: `M${x(at(0.5))} ${y - 10}v20`, stroke: INK, "stroke-width": 3 }));
  });
  section("Trip times", node, html("p", { class: "note" }, "The bar spans 5 % to 95 % of the trips, the thick mark is their median, and the line spans them all."));
}

function showMap(pick) {
  const choices = AXES.length > 1 ? AXES : [...AXES, { name: "all cases", unit: "", read: () => "" }];
  const holder = html("figure");
  const menu = (label, options, first) => {
    const select = html("select", { change: () => draw() }, options.map((option) => html("option", {}, option.name)));
    select.selectedIndex = Math.min(first, options.length - 1);
    return { node: html("label", {}, `${label} `, select), chosen: () => options[select.selectedIndex] };
  };
  const menus = [menu("Across", choices, 0), menu("Up", choices, 1), menu("Colour", [...TRIPS, ...COSTS], 0)];
  const draw = () => holder.replaceChildren(html("h3", {}, menus[2].chosen().name), caseMap(DATA.rows, ...menus.map((each) => each.chosen()), pick));
  section("Map", html("div", { class: "controls" }, menus.map((each) => each.node)), holder, html("p", { class: "note" }, "A cell shows the worst of its cases, and is split where they differ. Point at it for the counts, and click it to list them."));
  if (menus[2].chosen()) draw();
}

function caseTable() {
  const state = { rows: DATA.rows, column: 0, way: 1, page: 0 };
  const filter = html("input", { type: "search", placeholder: "Filter", "aria-label": "Filter", input: () => show(DATA.rows) });
  const onlyWrong = html("input", { type: "checkbox", change: () => show(DATA.rows) });
  const [body, count, command] = [html("tbody"), html("span"), html("code", {}, `${DATA.command} 1`)];
  const shown = DATA.columns.map((_, k) => k).filter((k) => DATA.rows.some((row) => row[k] !== "" && row[k] !== null));
  const units = DATA.columns.map(unitOf);
  const compare = (one, other) => (typeof one === typeof other ? (one > other) - (one < other) : typeof one === "number" ? -state.way : state.way);
  function show(rows = state.rows, page = 0) {
    const words = filter.value.toLowerCase();
    const found = rows.filter((row) => (!onlyWrong.checked || isWrong(row)) && (!words || row.join(" ").toLowerCase().includes(words)));
    found.sort((one, other) => state.way * compare(one[state.column], other[state.column]));
    Object.assign(state, { rows, page: Math.max(0, Math.min(page, Math.ceil(found.length / PAGE_ROWS) - 1)) });
    const line = (row) => html("tr", { class: isWrong(row) ? "wrong" : "", click: () => command.replaceChildren(`${DATA.command} ${row[0]}`) }, shown.map((k) => html("td", {}, quantity(row[k], units[k], 5))));
    body.replaceChildren(...found.slice(state.page * PAGE_ROWS, (state.page + 1) * PAGE_ROWS).map(line));
    count.textContent = `${found.length} cases, page ${state.page + 1}`;
  }
  const sortBy = (column) => () => {
    Object.assign(state, { way: state.column === column ? -state.way : 1, column });
    show();
  };
  const turn = (label, pages) => html("button", { click: () => show(state.rows, state.page + pages) }, label);
  const head = html("tr", {}, shown.map((k) => html("th", {}, html("button", { click: sortBy(k) }, DATA.columns[k] + (DATA.columns[k].endsWith("i2t") ? " (A²s)" : "")))));
  show();
  const nodes = [
    html("div", { class: "controls" }, filter, html("label", {}, onlyWrong, " only wrong"), html("button", { click: () => show(DATA.rows) }, "All"), turn("Previous", -1), turn("Next", 1), count),
    html("p", {}, "Click a row for the command that runs it alone, with waveforms: ", command),
    html("div", { class: "scroll" }, html("table", { class: "cases" }, html("thead", {}, head), body)),
  ];
  return { nodes, show };
}

const cases = caseTable();
showVerdict();
showMap(cases.show);
showSpread();
section("Cases", cases.nodes);
section("The study", html("p", { class: "note" }, `Run by the build ${Object.keys(DATA.builds).join(" and ")}. This page is from ${DATA.versions}.`), html("details", {}, html("summary", {}, "As it ran"), html("pre", {}, DATA.study)));
