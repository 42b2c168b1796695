// Runs the front end as the user types, and underlines and lists what it objects to.

import type { Position } from "codemirror";

import { compile } from "./compiler";
import { Diagnostic, parseDiagnostics } from "./diagnostics";
import { make, part } from "./dom";
import { currentDesign, onChange } from "./editing";
import { editor } from "./editor";

const PAUSE_MILLISECONDS = 250;
const list = part("problems");
let control = new AbortController();
let timer = 0;

function span({ line, column, length }: NonNullable<Diagnostic["place"]>): [Position, Position] {
  const letters = [...editor.getLine(line - 1) ?? ""];
  const at = (count: number): Position =>
    ({ line: line - 1, ch: letters.slice(0, count).join("").length });
  if (column <= letters.length) return [at(column - 1), at(column - 1 + length)];
  // The end of a line or of the file has no width, so take the last letter before it.
  const end = editor.getRange({ line: 0, ch: 0 }, at(column)).trimEnd().length;
  return [editor.posFromIndex(Math.max(end - 1, 0)), editor.posFromIndex(end)];
}

function mark({ severity, message, place }: Diagnostic): HTMLElement {
  const className = `problem-${severity}`;
  const marker = place &&
    editor.markText(...span(place), { className, attributes: { title: message } });
  const heading = place ? `Line ${place.line}, ${severity}: ` : `${severity}: `;
  const button = make("button", { className }, make("b", {}, heading), message);
  button.addEventListener("click", () => {
    const range = marker?.find();
    if (range) editor.setSelection(range.from, range.to);
    editor.focus();
  });
  return make("li", {}, button);
}

async function check(): Promise<void> {
  const flags = ["-emit=arch", "-o", "design.arch", "-timeout=10"];
  const outcome = await compile({ design: currentDesign(), flags, outputs: [] }, control.signal);
  if (!outcome) return;
  editor.operation(() => {
    for (const marker of editor.getAllMarks()) marker.clear();
    list.replaceChildren(...parseDiagnostics(outcome.messages).map(mark));
  });
  list.setAttribute("aria-busy", "false");
}

export function startChecking(): void {
  onChange(() => {
    control.abort();
    control = new AbortController();
    list.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE_MILLISECONDS);
  });
}
