// The tabs of the output. Arrow keys move among them.

import { part } from "./dom";

const PANELS = ["result", "passes", "downloads"] as const;
type Panel = typeof PANELS[number];

/** The panel gets a "show" event. */
export function showPanel(chosen: Panel): void {
  for (const panel of PANELS) {
    const tab = part(`${panel}-tab`);
    tab.setAttribute("aria-selected", String(panel === chosen));
    tab.tabIndex = panel === chosen ? 0 : -1;
    part(panel).hidden = panel !== chosen;
  }
  part(chosen).dispatchEvent(new Event("show"));
}

export function startTabs(): void {
  const last = PANELS.length - 1;
  PANELS.forEach((panel, index) => {
    const moves = new Map([
      ["ArrowRight", index === last ? 0 : index + 1],
      ["ArrowLeft", index === 0 ? last : index - 1],
      ["Home", 0],
      ["End", last],
    ]);
    part(`${panel}-tab`).addEventListener("click", () => showPanel(panel));
    part(`${panel}-tab`).addEventListener("keydown", event => {
      const next = PANELS[moves.get(event.key) ?? -1];
      if (!next) return;
      event.preventDefault();
      showPanel(next);
      part(`${next}-tab`).focus();
    });
  });
  // A report sets its runs side by side if it has the room.
  part("widen").addEventListener("click", () => {
    const widened = part("panes").classList.toggle("widened");
    part("widen").textContent = widened ? "Show the editor" : "Hide the editor";
  });
  showPanel("result");
}
