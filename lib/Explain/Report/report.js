// Shows in the runs what the chosen step of the argument speaks of.
"use strict";

// The types are for tools/lint.sh. Casts state what Report.cpp always writes.
/**
 * @typedef {{ run: number, process: number, step: number, claim: string }} Cell
 * @typedef {{ runs: number[], cells: Cell[], processes: number[], upTo: number,
 *             paired?: boolean, forEver?: boolean }} Focus
 */

/**
 * @template {Element} [Kind=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} root
 */
const all = (selector, root = document) =>
  /** @type {Kind[]} */ ([...root.querySelectorAll(selector)]);
const steps = all(".step");
const runs = all(".run");
const filter =
  /** @type {HTMLInputElement} */ (document.querySelector("#filter input"));
/** @type {HTMLElement | null} */
let chosen = null;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function shape(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes))
    element.setAttribute(name, String(value));
  element.classList.add("overlay");
  return element;
}

/**
 * @param {HTMLElement} run
 * @param {number} process
 * @returns {SVGGElement | null}
 */
const laneOf = (run, process) =>
  run.querySelector(`.lane[data-process="${process}"]`);

/**
 * @param {SVGGElement} lane
 * @param {number} column
 */
function position(lane, column) {
  /** @type {SVGCircleElement[]} */
  const nodes = all("circle", lane);
  const node = nodes[Math.min(Math.max(column, 0), nodes.length - 1)];
  return { x: node.cx.baseVal.value, y: node.cy.baseVal.value };
}

/**
 * A view is all that a process has read, up to and including a step.
 * @param {HTMLElement} run
 * @param {number} process
 * @param {number} upTo
 */
function showView(run, process, upTo) {
  const lane = laneOf(run, process);
  if (!lane) return;
  const first = position(lane, 0);
  const last = position(lane, upTo + Number(lane.dataset.delay));
  lane.prepend(shape("rect", {
    class: "view", x: first.x - 14, y: first.y - 11,
    width: last.x - first.x + 28, height: 22, rx: 11,
  }));
  all(`.names [data-process="${process}"]`, run)[0].classList.add("heard");
  for (const event of all(`.event[data-reader="${process}"]`, run))
    event.classList.toggle("heard", Number(event.dataset.step) <= upTo);
  run.classList.add("viewed");
}

/** @param {Cell} cell */
function showCell({ run, process, step, claim }) {
  const lane = /** @type {SVGGElement} */ (laneOf(runs[run], process));
  const { x, y } = position(lane, step);
  const drawing = /** @type {SVGSVGElement} */ (lane.ownerSVGElement);
  const key = `${process}:${step}`;
  const earlier = drawing.querySelector(`.claim[data-cell="${key}"]`);
  if (earlier) {
    // Two outputs of one process: the sentence says which is which.
    if (earlier.textContent !== claim) earlier.textContent = "";
    return;
  }
  // Below the node, and left of the messages that leave it.
  const last = /** @type {SVGCircleElement} */ (lane.lastElementChild);
  const shift = last.cx.baseVal.value > x && step > 0 ? 12 : 0;
  const label = shape("text", {
    class: "claim", "data-cell": key, x: x - shift, y: y + 21,
  });
  label.textContent = claim;
  drawing.append(shape("circle", { class: "cell", cx: x, cy: y, r: 7 }), label);
  const scroller = /** @type {HTMLElement} */ (drawing.parentElement);
  scroller.scrollLeft = x - scroller.clientWidth / 2;
}

function show() {
  for (const element of all(".overlay")) element.remove();
  for (const name of ["heard", "viewed"])
    for (const element of all(`.${name}`)) element.classList.remove(name);
  for (const step of steps) {
    step.setAttribute("aria-pressed", String(step === chosen));
    step.tabIndex = step === (chosen ?? steps[0]) ? 0 : -1;
  }

  /** @type {Focus} */
  const focus = chosen
    ? JSON.parse(/** @type {string} */ (chosen.dataset.focus))
    : { runs: [], cells: [] };
  const compared = new Set([...focus.runs, ...focus.cells.map(cell => cell.run)]);
  runs.forEach((run, index) => {
    run.classList.toggle("compared", compared.has(index));
    run.classList.toggle("aside", compared.size > 0 && !compared.has(index));
    run.hidden = filter?.checked && run.classList.contains("aside");
  });
  // Symmetric processes on two runs: each has its own run.
  for (const [place, index] of focus.runs.entries())
    for (const process of focus.paired ? [focus.processes[place]] : focus.processes)
      showView(runs[index], process, focus.forEver ? Infinity : focus.upTo);
  focus.cells.forEach(showCell);
}

/** @param {HTMLElement | null} step */
function choose(step) {
  chosen = step;
  show();
  document.querySelector(".compared")?.scrollIntoView({ block: "nearest" });
  step?.focus();
}

steps.forEach((step, index) => {
  step.addEventListener("click", () => choose(step === chosen ? null : step));
  step.addEventListener("keydown", event => {
    const next = {
      ArrowDown: steps[index + (chosen ? 1 : 0)] ?? step,
      ArrowUp: steps[index - 1] ?? step,
      Home: steps[0],
      End: steps[steps.length - 1],
      Escape: null,
    }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    choose(next);
  });
});

if (steps.length > 0 && runs.length > 2) {
  /** @type {HTMLElement} */ (filter.parentElement).hidden = false;
  // Among many runs, two that are compared may lie screens apart.
  filter.checked = runs.length > 3;
  filter.addEventListener("change", show);
}
for (const entry of all(".legend li"))
  entry.hidden = !document.querySelector(`.run .${entry.dataset.explains}`);
for (const scroller of all(".scroller"))
  if (scroller.scrollWidth > scroller.clientWidth) scroller.tabIndex = 0;

// Runs that nearly fit in one row shrink a little rather than wrap.
const rowWidth = runs.reduce((sum, run) => sum + run.offsetWidth + 10, 0);
function fitRuns() {
  const cards = /** @type {HTMLElement} */ (runs[0].parentElement);
  const section = /** @type {HTMLElement} */ (cards.parentElement);
  const scale = section.clientWidth / rowWidth;
  cards.style.setProperty("zoom", scale > 0.82 && scale < 1 ? `${scale}` : "");
}
if (runs.length > 1) {
  addEventListener("resize", fitRuns);
  fitRuns();
}
show();
