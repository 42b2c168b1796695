// The design that is on the page: the editor's text and the parameters' fields.

import { Design } from "./design";
import { part } from "./dom";
import { editor } from "./editor";
import { changedParameters, resetParameters, showParameters } from "./parameters";

let name = "design";
const editListeners: (() => void)[] = [];
const changeListeners: (() => void)[] = [];

/** The user has typed. */
export function onEdit(listener: () => void): void {
  editListeners.push(listener);
}

/** The user has typed, or another design was opened. */
export function onChange(listener: () => void): void {
  changeListeners.push(listener);
}

export const currentDesign = (): Design =>
  ({ name, source: editor.getValue(), parameters: changedParameters() });

export function showDesign(design: Design): void {
  name = design.name;
  editor.setValue(design.source);
  editor.clearHistory();
  resetParameters(design);
  for (const listener of changeListeners) listener();
}

function edited(): void {
  for (const listener of [...editListeners, ...changeListeners]) listener();
}

editor.on("changes", (_, changes) => {
  if (changes.every(change => change.origin === "setValue")) return;
  showParameters(editor.getValue());
  edited();
});
part("parameters").addEventListener("input", edited);
