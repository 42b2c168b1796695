// Shows the progress of the tasks that the user started, and stops them.

import { compile, Task } from "./compiler";
import { byId, part } from "./dom";
import { Outcome } from "./job";

interface Activity {
  title: string;
  began: number;
  progress: string;
  control: AbortController;
}

/** By owner, in the order of their starts. */
const running = new Map<string, Activity>();
let ticker = 0;

const elapsed = ({ began }: Activity): string =>
  `${((performance.now() - began) / 1000).toFixed(1)} s`;

function show(status: string, clock: string, progress: string): void {
  // A screen reader repeats a status whenever it is set.
  if (part("status").textContent !== status) part("status").textContent = status;
  part("clock").textContent = clock;
  part("progress").textContent = progress;
}

function refresh(): void {
  const latest = [...running.values()].pop();
  part("busy").hidden = !latest;
  part("stop").setAttribute("aria-disabled", String(!latest));
  clearTimeout(ticker);
  if (!latest) return;
  show(latest.title, elapsed(latest), latest.progress);
  ticker = setTimeout(refresh, 100);
}

export const isRunning = (owner: string): boolean => running.has(owner);

/** Replaces the owner's earlier task. Gives null if this one is stopped or replaced. */
export async function perform(owner: string, title: string, task: Task): Promise<Outcome | null> {
  const activity = { title, began: performance.now(), progress: "", control: new AbortController() };
  running.get(owner)?.control.abort();
  running.delete(owner);
  running.set(owner, activity);
  refresh();

  const flags = [...task.flags, `-timeout=${byId("timeout", HTMLSelectElement).value}`];
  const outcome = await compile({ ...task, flags }, activity.control.signal, line => {
    activity.progress = line;
  });
  if (running.get(owner) !== activity) return null;
  running.delete(owner);
  if (outcome) show(outcome.succeeded ? "Done" : "Failed", elapsed(activity), "");
  else show("Stopped", elapsed(activity), activity.progress);
  refresh();
  return outcome;
}

part("stop").addEventListener("click", () => {
  for (const { control } of running.values()) control.abort();
});
