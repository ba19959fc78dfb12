/* global DATA, groupBy, COLUMNS, EXACT, html, section, table, tiles, quantity, milliseconds */
/* global oneLineDiagram, timePlot, statePlot, characteristic, zoomTo */

const { summary } = DATA;
const hasEvents = summary.timeline.some((moment) => moment.kind === "event");

function relayVerdict(name, relay) {
  if (relay.trip === null) return `${name} did not trip.`;
  const delay = relay.trip - DATA.firstEvent;
  const when = hasEvents ? `${milliseconds(Math.abs(delay))} ${delay < 0 ? "before" : "after"} the first event` : `at ${milliseconds(relay.trip)}`;
  const [element, first] = Object.entries(relay.elements).find(([, each]) => each.trip === relay.trip) ?? [];
  return `${name} tripped ${when}${first ? ` (${element}: ${first["trip-reason"]}${first.phases ? `, phase ${first.phases}` : ""})` : ""}.`;
}

function showVerdict() {
  const relays = Object.entries(summary.relays).map(([name, relay]) => relayVerdict(name, relay));
  const lines = summary.complete ? relays : [`Incomplete: ${summary.failure}`];
  const checks = summary.expectations.checks.map((check) => `${check.met ? "Met" : "NOT MET"}: ${check.subject} expected ${check.expected}, and gave ${check.found}.`);
  const { costs } = summary;
  const [transformer, sides] = Object.entries(costs.transformers)[0] ?? [];
  const figures = [
    [costs.faults > 1 ? `current of ${costs.faults} faults` : "clearing time", costs["clearing-time"], "s"],
    [`peak current, ${transformer} hv`, sides?.hv?.["peak-current"], "A"],
    [`I²t, ${transformer} hv`, sides?.hv?.i2t, "A²s"],
    ["energy into the fault", costs["fault-energy"], "J"],
    ["depth of the sag", costs["sag-depth"], "%"],
    ["length of the sag", costs["sag-duration"], "s"],
    ["load lost", costs["load-lost"], "W"],
    ["generation lost", costs["generation-lost"], "W"],
  ];
  const notKnown = summary.complete ? costs["not-known"].map((name) => [name.replace("-", " "), "not known"]) : [];
  // A prefix on A²s would be squared with the ampere.
  const text = (value, unit) => (unit === "A²s" ? `${Number(value.toPrecision(3)).toLocaleString("en")} A²s` : quantity(value, unit, 3));
  document.title = summary.name;
  const node = section(
    "",
    html("h1", {}, summary.name),
    summary.warnings.map((warning) => html("p", { class: "wrong" }, `Warning: ${warning}`)),
    html("div", { class: summary.expectations.met ? "verdict" : "verdict bad" }, [...lines, ...checks].map((line) => html("p", {}, line))),
    summary.notes.map((note) => html("p", { class: "note" }, note)),
    tiles([...figures.filter(([, value]) => typeof value === "number").map(([label, value, unit]) => [label, text(value, unit)]), ...notKnown]),
  );
  if (DATA.diagram) oneLineDiagram(node, DATA.diagram, summary);
}

function showStart() {
  if (DATA.start.length) section("At the start", DATA.start.map((line) => html("p", {}, line)));
}

function showTimeline() {
  const since = (time) => (hasEvents && time > DATA.firstEvent ? `+${milliseconds(time - DATA.firstEvent)}` : "");
  section("Timeline", table(summary.timeline.slice(0, 200).map((moment) => [milliseconds(moment.time), since(moment.time), moment.text]), 2));
}

// Columns that differ only in their phase or number share a plot.
function groups(columns) {
  const stem = (name) => name.replace(/(-[abc0-9]|(?<=[.-][vi])[abcn])$/, "");
  return [...groupBy(columns, (column) => stem(column.name))];
}

const isUsed = (column) => column.values.some((value) => value !== 0);

// Fewer volts or amperes than this are the solver's rounding.
const LEAST_INPUT = 1e-4;
const isLive = (column) => column.values.some((value) => Math.abs(value) > LEAST_INPUT);

function showWaveforms() {
  const around = 1000 * DATA.firstEvent;
  const node = section(
    "Waveforms",
    html(
      "div",
      { class: "controls" },
      html("button", { click: () => zoomTo(around - 10, around + 40) }, "Around the first event"),
      html("button", { click: () => zoomTo() }, "Whole run"),
      html("span", { class: "note" }, "Drag to zoom. Dotted verticals mark events and trips."),
    ),
    EXACT.includes(0) ? html("p", { class: "note" }, "Away from the first events, this long run shows only the least and the greatest value of each span. waveforms.csv has every step.") : null,
  );
  for (const [stem, columns] of groups(COLUMNS.filter((column) => column.part === "INPUT" && isLive(column)))) {
    columns.sort((one, other) => (one.name < other.name ? -1 : 1));
    const samples = columns.map((column) => COLUMNS.find((other) => other.name === column.name.replace(/\.([^.]+\.\w+)$/, ".card.$1")));
    const isSum = columns[0].description.includes("summed");
    timePlot(node, `${stem.slice(0, -2)} ${stem.endsWith("v") ? "voltages" : "currents"}${isSum ? ", summed over the side's points" : ""}`, columns, samples);
  }
  const changing = (column) => column.values.some((value) => value !== column.values[0]) || /^[^.]*\.trip$/.test(column.name) || (column.name.endsWith(".other-rotation") && isUsed(column));
  statePlot(node, COLUMNS.filter((column) => column.part === "STATE" && changing(column)).slice(0, 60));
}

// Plots under a closed heading are drawn when it opens, which keeps the page quick.
function folded(parent, title, open, draw) {
  const details = html("details", {}, html("summary", {}, title));
  parent.append(details);
  details.addEventListener("toggle", () => draw(details), { once: true });
  details.open = open;
}

function withType(prefix) {
  const name = prefix.slice(0, -1);
  return name.endsWith(`.${DATA.types[name]}`) ? name : `${name} (${DATA.types[name]})`;
}

function showElement(node, prefix, status) {
  const found = groups(COLUMNS.filter((column) => column.part === "INNER" && column.name.startsWith(prefix)));
  const named = (stem) => found.find(([name]) => name === prefix + stem)?.[1];
  const plot = (parent) => ([, columns]) => timePlot(parent, columns[0].description.replace(/, (phase|leg).*/, ""), columns);
  const state = status.trip !== null ? `trips at ${milliseconds(status.trip)}` : status.pickup !== null ? "picks up" : "stays quiet";
  folded(node, `${withType(prefix)} ${state}`, status.pickup !== null, (details) => {
    const main = found.filter(([, columns]) => columns[0].threshold !== undefined);
    if (named("restraint") && named("operate") && named("threshold")) details.append(characteristic(named("restraint"), named("operate"), named("threshold")));
    main.forEach(plot(details));
    const rest = found.filter((group) => !main.includes(group));
    if (rest.length) folded(details, "Its other signals", false, (inner) => rest.forEach(plot(inner)));
  });
}

function showEstimates(node, prefix, estimates) {
  const columns = COLUMNS.filter((column) => column.part === "INNER" && column.name.startsWith(prefix) && !column.name.includes("uncertainty"));
  const rows = columns.map((column) => {
    const name = column.name.slice(prefix.length);
    const uncertainty = estimates[name.replace(/(-[abc])?$/, "-uncertainty$1")];
    const value = typeof estimates[name] === "number" ? quantity(estimates[name], column.unit, 5) : "not known";
    return [column.description, value, uncertainty ? `± ${quantity(uncertainty, column.unit, 2)}` : ""];
  });
  const notes = [estimates.identifiable === false ? "not identifiable" : "", estimates.alarm === null ? "" : `alarm at ${milliseconds(estimates.alarm)}: ${estimates["alarm-reason"]}`];
  folded(node, [withType(prefix), ...notes].filter(Boolean).join(", "), true, (details) => {
    details.append(table(rows));
    folded(details, "Over time. Zero is not known", estimates.alarm !== null, (inner) => groups(columns.filter(isUsed)).forEach(([, own]) => timePlot(inner, own[0].description.replace(/, phase.*/, ""), own)));
  });
}

function showInnerSignals() {
  const node = section("Elements");
  for (const [name, relay] of Object.entries(summary.relays)) {
    for (const [element, status] of Object.entries(relay.elements)) showElement(node, `${name}.${element}.`, status);
    for (const [estimator, estimates] of Object.entries(relay.estimates)) showEstimates(node, `${name}.${estimator}.`, estimates);
  }
  const inside = groups(COLUMNS.filter((column) => column.part === "PLANT"));
  if (inside.length) folded(section("Inside the plant"), "Flux, faults, poles and buses", false, (details) => inside.slice(0, 30).forEach(([stem, columns]) => timePlot(details, stem, columns)));
}

function showSettings() {
  section(
    "Settings in force",
    html("div", { class: "settings" }, DATA.settings.map(([title, ...rows]) => html("div", {}, html("h3", {}, title), table(rows)))),
    html("p", { class: "note" }, `${DATA.versions}. Plant: ${summary.plant}${summary.solver ? `, ${summary.solver}` : ""}.`),
    html("details", {}, html("summary", {}, "The study as it ran. Save it as a .yaml file to run it again."), html("pre", {}, DATA.study)),
  );
}

showVerdict();
showStart();
showTimeline();
showWaveforms();
showInnerSignals();
showSettings();
