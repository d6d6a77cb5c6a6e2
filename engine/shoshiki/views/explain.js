// The page that explain_page.py writes. Fields are numbered in the order of the open tree.
const ROW_PIXELS = 20;
const BYTES_A_ROW = 16;
const TALLEST_PIXELS = 8e6; // Browsers refuse much taller elements.
const OPEN_AT_FIRST = 300;
const MOST_FAULTS_LISTED = 200;
const byId = (id) => document.getElementById(id);

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

async function load() {
  const text = atob(byId("data").textContent);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const buffer = await new Response(stream).arrayBuffer();
  const size = new DataView(buffer).getUint32(0, true);
  const trace = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, size)));
  let at = 4 + size;
  for (const name of trace.columns) {
    trace[name] = new Int32Array(buffer, at, trace.rows);
    at += 4 * trace.rows;
  }
  trace.bytes = new Uint8Array(buffer, at);
  trace.start = new Uint32Array(trace.start);
  for (let i = 1; i < trace.rows; i++) trace.start[i] += trace.start[i - 1];
  return trace;
}

// A scrolling list that holds only the rows in view.
class Pane {
  constructor(box, makeRow) {
    Object.assign(this, { box, makeRow, count: 0 });
    this.rows = element("div", "rows");
    this.spacer = element("div", "");
    box.append(this.rows, this.spacer);
    box.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(box);
  }
  get fitting() {
    return Math.max(Math.floor(this.box.clientHeight / ROW_PIXELS), 1);
  }
  get pixelsARow() {
    const range = this.box.scrollHeight - this.box.clientHeight;
    return range / Math.max(this.count - this.fitting, 1) || ROW_PIXELS;
  }
  get first() {
    return Math.round(this.box.scrollTop / this.pixelsARow);
  }
  resize(count) {
    this.count = count;
    this.spacer.style.height = `${Math.min(count * ROW_PIXELS, TALLEST_PIXELS)}px`;
    this.draw();
  }
  reveal(row) {
    if (row < this.first || row >= this.first + this.fitting) {
      this.box.scrollTop = Math.max(row - Math.floor(this.fitting / 3), 0) * this.pixelsARow;
    }
    this.draw();
  }
  draw() {
    const first = this.first;
    const length = Math.min(this.fitting, this.count - first);
    this.rows.replaceChildren(...Array.from({ length }, (_, i) => this.makeRow(first + i)));
    highlight();
  }
}

const trace = await load();
const { depth, start, width, bytes, texts } = trace;
const parent = new Int32Array(trace.rows);
const after = new Int32Array(trace.rows).fill(trace.rows); // The first field that it does not hold.
const isOpen = new Uint8Array(trace.rows);
const faultyFields = new Set(trace.faults.map((fault) => fault.row));
const faultyBytes = new Set(trace.faults.map((fault) => fault.offset));
let shown = [];
let chosen = -1;
let pointed = -1;

const isGroup = (field) => after[field] > field + 1;
const nameOf = (field) => trace.kinds[trace.kind[field]][0];
const hasPlace = (field) => field >= 0 && width[field] !== -1;
const firstByte = (field) => start[field] >>> 3;
const covers = (field, offset) =>
  hasPlace(field) && width[field] !== 0 &&
  start[field] < 8 * offset + 8 && 8 * offset < start[field] + (width[field] >>> 0);

function link() {
  const above = [];
  for (let field = 0; field < trace.rows; field++) {
    while (above.length > depth[field]) after[above.pop()] = field;
    parent[field] = above.at(-1) ?? -1;
    above.push(field);
  }
}

function pathOf(field) {
  const name = nameOf(field);
  if (parent[field] < 0) return name;
  return pathOf(parent[field]) + (name.startsWith("[") ? "" : ".") + name;
}

function valueOf(field) {
  const [value, unit] = [texts[trace.value[field]], trace.kinds[trace.kind[field]][1]];
  return /^-?\d/.test(value) && unit !== "1" ? `${value} ${unit}`.trimEnd() : value;
}

function offsetOf(field) {
  if (!hasPlace(field)) return "";
  return `${firstByte(field)}${start[field] % 8 ? `.${start[field] % 8}` : ""}`;
}

// A closed record shows its first value.
function isPreviewed(field) {
  return isGroup(field) && !isOpen[field] && !valueOf(field) && !isGroup(field + 1);
}

function fieldRow(position) {
  const field = shown[position];
  const [name, , originalName, descriptor] = trace.kinds[trace.kind[field]];
  const toggle = element("span", "toggle", isGroup(field) ? (isOpen[field] ? "▾" : "▸") : "");
  const label = element("span", faultyFields.has(field) ? "fault" : "", name);
  const meaning = [texts[trace.meaning[field]], originalName].filter(Boolean).join("; ");
  const row = element(
    "div", "row",
    element("span", "faint", offsetOf(field)),
    element("span", "", "  ".repeat(depth[field]), toggle, label, element("span", "faint", ` ${descriptor}`)),
    element("span", "faint", texts[trace.stored[field]]),
    isPreviewed(field) ? element("span", "faint", `${valueOf(field + 1)} …`) : element("span", "", valueOf(field)),
    element("span", "faint", meaning),
  );
  row.dataset.field = field;
  row.role = "treeitem";
  row.ariaLevel = depth[field] + 1;
  if (isGroup(field)) row.ariaExpanded = Boolean(isOpen[field]);
  return row;
}

function byteRow(position) {
  const first = position * BYTES_A_ROW;
  const line = [...bytes.subarray(first, first + BYTES_A_ROW)];
  const cells = (spell) => line.map((byte, i) => {
    const cell = element("span", faultyBytes.has(first + i) ? "fault" : "", spell(byte));
    cell.dataset.offset = first + i;
    return cell;
  });
  return element(
    "div", "row",
    element("span", "faint", `${String(first).padStart(8)}  `),
    ...cells((byte) => `${byte.toString(16).padStart(2, "0")} `),
    " ".repeat(3 * (BYTES_A_ROW - line.length) + 1),
    ...cells((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "·")),
  );
}

function highlight() {
  let inView = pointed;
  for (let above = pointed; above >= 0; above = parent[above]) if (!isOpen[above]) inView = above;
  for (const row of document.querySelectorAll("[data-field]")) {
    row.classList.toggle("chosen", Number(row.dataset.field) === chosen);
    row.classList.toggle("pointed", Number(row.dataset.field) === inView);
  }
  for (const cell of document.querySelectorAll("[data-offset]")) {
    cell.classList.toggle("chosen", covers(chosen, Number(cell.dataset.offset)));
    cell.classList.toggle("pointed", covers(pointed, Number(cell.dataset.offset)));
  }
}

function listShown() {
  shown = [];
  for (let field = 0; field < trace.rows; field = isOpen[field] ? field + 1 : after[field]) {
    shown.push(field);
  }
  tree.resize(shown.length);
}

function bitsOf(field) {
  if (isGroup(field) || !hasPlace(field) || width[field] <= 0 || width[field] > 64) return "";
  const bit = (at) => (bytes[at >>> 3] >> (7 - (at % 8))) & 1;
  return `: ${Array.from({ length: width[field] }, (_, i) => bit(start[field] + i)).join("")}`;
}

function describe(field) {
  const [, , originalName, descriptor, doc] = trace.kinds[trace.kind[field]];
  const bits = width[field] >>> 0;
  const size = bits % 8 ? `${bits}-bit` : `${bits / 8}-byte`;
  const place = hasPlace(field) ? `${size} field at ${offsetOf(field)}${bitsOf(field)}` : "computed";
  const stored = texts[trace.stored[field]];
  const facts = [valueOf(field), texts[trace.meaning[field]], stored && `stored as ${stored}`, place];
  byId("detail").replaceChildren(
    element("b", "", pathOf(field)),
    `  ${facts.filter(Boolean).join("  ·  ")}\n`,
    element("span", "faint", [descriptor, originalName, doc].filter(Boolean).join("  ")),
  );
}

function choose(field, offset) {
  if (field >= 0) {
    chosen = field;
    for (let above = parent[field]; above >= 0; above = parent[above]) isOpen[above] = 1;
    listShown();
    tree.reveal(shown.indexOf(field));
    describe(field);
  }
  offset ??= hasPlace(field) ? firstByte(field) : null;
  if (offset !== null) hex.reveal(Math.floor(offset / BYTES_A_ROW));
}

// The innermost fields that hold a byte; bit fields may share one.
function fieldsAt(offset) {
  const found = [];
  for (let field = 0; field < trace.rows; field++) {
    if (!covers(field, offset)) continue;
    if (found.length && field < after[found.at(-1)]) found.pop();
    found.push(field);
  }
  return found;
}

function chooseByte(offset) {
  const fields = fieldsAt(offset);
  choose(fields[(fields.indexOf(chosen) + 1) % fields.length] ?? -1, offset);
}

// A path may leave out the records on its way, but an index belongs to the name before it.
function fitsPath(field, steps) {
  let left = steps.length;
  for (let above = field; above >= 0 && left; above = parent[above]) {
    const step = steps[left - 1];
    const inItsList = left < 2 || !step.startsWith("[") || parent[above] >= 0 && nameOf(parent[above]) === steps[left - 2];
    if (nameOf(above) === step && inItsList) left--;
    else if (above === field) return false;
  }
  return !left;
}

function find(query) {
  const asOffset = /^(0x[\da-f]+|0|[1-9]\d*)$/i.test(query) && Number(query) < bytes.length;
  const words = query.toLowerCase();
  const steps = query.match(/\[[^\]]*\]|[^.[\]]+/g) ?? [];
  const [last, isPath] = [steps.at(-1), steps.length > 1];
  const fits = trace.kinds.map(([name, , originalName, descriptor]) =>
    isPath ? name === last : descriptor === query ||
      (!asOffset && `${name}\n${originalName}`.toLowerCase().includes(words)));
  for (let step = 1; step <= trace.rows; step++) {
    const field = (chosen + step) % trace.rows;
    if (fits[trace.kind[field]] && (!isPath || fitsPath(field, steps))) {
      choose(field);
      return true;
    }
  }
  if (asOffset) chooseByte(Number(query));
  return asOffset;
}

function toggle(field, open = !isOpen[field]) {
  isOpen[field] = open && isGroup(field);
  choose(field);
}

function onKey(event) {
  const position = shown.indexOf(chosen);
  const moveTo = (to) => choose(shown[Math.max(Math.min(to, shown.length - 1), 0)]);
  const action = {
    ArrowDown: () => moveTo(position + 1),
    ArrowUp: () => moveTo(position - 1),
    ArrowRight: () => toggle(chosen, true),
    ArrowLeft: () => (isOpen[chosen] ? toggle(chosen, false) : choose(parent[chosen] ?? -1)),
    Enter: () => toggle(chosen),
  }[event.key];
  if (!action || !shown.length) return;
  event.preventDefault();
  action();
}

function listen() {
  const numberAt = (event, key) => Number(event.target.closest(`[data-${key}]`)?.dataset[key] ?? -1);
  const point = (field) => {
    pointed = field;
    highlight();
  };
  tree.box.addEventListener("click", (event) => {
    const field = numberAt(event, "field");
    if (field >= 0) toggle(field, event.target.matches(".toggle") || field === chosen ? undefined : true);
  });
  hex.box.addEventListener("click", (event) => {
    if (numberAt(event, "offset") >= 0) chooseByte(numberAt(event, "offset"));
  });
  tree.box.addEventListener("mouseover", (event) => point(numberAt(event, "field")));
  hex.box.addEventListener("mouseover", (event) => point(fieldsAt(numberAt(event, "offset"))[0] ?? -1));
  for (const { box } of [tree, hex]) box.addEventListener("mouseleave", () => point(-1));
  tree.box.addEventListener("keydown", onKey);
  byId("search").addEventListener("keydown", ({ key, target }) => {
    const query = target.value.trim();
    target.classList.toggle("unfound", key === "Enter" && query !== "" && !find(query));
  });
}

function listFaults() {
  for (const fault of trace.faults.slice(0, MOST_FAULTS_LISTED)) {
    const button = element("button", fault.level, fault.text);
    button.addEventListener("click", () => choose(fault.row, fault.offset));
    byId("faults").append(button);
  }
  const first = trace.faults.find((fault) => fault.level === "error");
  if (first) choose(first.row, first.offset);
}

link();
for (let field = 0; field < Math.min(trace.rows, OPEN_AT_FIRST); field++) isOpen[field] = isGroup(field);
const tree = new Pane(byId("tree"), fieldRow);
const hex = new Pane(byId("hex"), byteRow);
hex.resize(Math.ceil(bytes.length / BYTES_A_ROW));
listShown();
listen();
listFaults();
const counts = [[bytes.length, "byte"], [trace.rows, "field"], [trace.faults.length, "finding"]];
byId("summary").textContent = counts
  .filter(([count]) => count)
  .map(([count, what]) => `${count.toLocaleString("en")} ${what}${count > 1 ? "s" : ""}`)
  .join(", ");
document.body.dataset.ready = "true";
