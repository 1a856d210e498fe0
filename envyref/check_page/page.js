// Hands the files to a worker, and shows what it sends back. Their words only ever become text.
"use strict";

const byId = (id) => document.getElementById(id);
const WORKER = URL.createObjectURL(new Blob([byId("worker").text], { type: "text/javascript" }));
const ROWS_AT_ONCE = 50;
const LINES_WITHOUT_SCROLLING = 10;

let worker = null;
let files = [];
let lacksAFile = false;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// A cell is a string, or a list of lines.
function cell(content, column, title) {
  const lines = [content].flat();
  const box = element("div", { className: "lines" }, lines.join("\n"));
  if (lines.length > LINES_WITHOUT_SCROLLING) box.tabIndex = 0;
  if (column === 0) return element("th", { scope: "row" }, box);
  const made = element("td", {}, box);
  made.dataset.title = title;
  return made;
}

function table({ title, kind = "", columns, rows }) {
  const body = element("tbody");
  const more = element("button", { type: "button" });
  const search = element("input", { type: "search" });
  let matching = rows;

  function showMore() {
    const next = matching.slice(body.rows.length, body.rows.length + ROWS_AT_ONCE);
    const cells = (row) => row.map((content, column) => cell(content, column, columns[column]));
    body.append(...next.map((row) => element("tr", {}, ...cells(row))));
    const left = matching.length - body.rows.length;
    more.textContent = `Show more (${left.toLocaleString("en")} not shown)`;
    more.hidden = left === 0;
  }

  more.onclick = showMore;
  search.oninput = () => {
    matching = rows.filter(([name]) => name.toLowerCase().includes(search.value.toLowerCase()));
    body.replaceChildren();
    showMore();
  };
  showMore();
  const head = element("tr", {}, ...columns.map((name) => element("th", { scope: "col" }, name)));
  const grid = element("table", { className: kind }, element("thead", {}, head), body);
  const frame = element("div", { className: "table", tabIndex: 0, role: "group", ariaLabel: title }, grid);
  const finder = element("p", {}, element("label", {}, "Find by name ", search));
  return rows.length > ROWS_AT_ONCE ? [finder, frame, more] : [frame];
}

function list(points) {
  const long = points.length > 2 * LINES_WITHOUT_SCROLLING;
  const made = element("ul", long ? { className: "long", tabIndex: 0 } : {});
  for (const point of points) made.append(element("li", {}, point));
  return made;
}

function section(part) {
  const made = element("section", { id: part.id }, element(part.minor ? "h3" : "h2", {}, part.title));
  if (part.note) made.append(element("p", { className: "note" }, part.note));
  if (part.points) made.append(list(part.points));
  if (part.rows) made.append(...table(part));
  return made;
}

function show({ outcome, heading, sentences = [], sections = [] }) {
  const verdict = byId("verdict");
  verdict.className = outcome;
  const paragraph = (text) => (Array.isArray(text) ? list(text) : element("p", {}, text));
  verdict.replaceChildren(element("h2", {}, heading), ...sentences.map(paragraph));
  byId("checked").replaceChildren(...sections.map(section));
  if (document.activeElement === byId("stop")) byId("choose").focus();
  byId("stop").hidden = outcome !== "checking";
  verdict.scrollIntoView({ block: "nearest" });
}

// A worker that has been stopped may still have a message under way.
function stop() {
  if (worker) worker.onmessage = worker.onerror = null;
  worker?.terminate();
  worker = null;
}

function finish(result) {
  stop();
  lacksAFile = result.outcome === "waiting";
  show(result);
}

function noVerdict(sentence) {
  finish({ outcome: "error", heading: "No verdict", sentences: [sentence] });
}

function check() {
  if (files.length === 0) return;
  stop();
  lacksAFile = false;
  show({ outcome: "checking", heading: "Checking…", sentences: ["A long proof can take minutes."] });
  worker = new Worker(WORKER);
  worker.onmessage = ({ data }) => finish(data);
  worker.onerror = () => noVerdict("This browser could not run the checker.");
  const options = {
    budget: byId("budget").value.trim(),
    requireMinimal: byId("minimal").checked,
    requireBest: byId("best").checked,
  };
  worker.postMessage({ files, options });
}

function receive(chosen) {
  if (chosen.length === 0) return;
  files = lacksAFile && chosen.length === 1 ? [...files, ...chosen] : [...chosen];
  check();
}

byId("choose").onclick = () => byId("files").click();
byId("files").onchange = ({ target }) => {
  receive(target.files);
  target.value = ""; // so that the same file can be chosen again
};
for (const id of ["budget", "minimal", "best"]) byId(id).onchange = check;
byId("stop").onclick = () => noVerdict("You stopped the check.");
for (const type of ["dragover", "dragleave", "drop"]) {
  addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") receive(event.dataTransfer.files);
  });
}
