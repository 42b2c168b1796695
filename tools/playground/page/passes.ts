// Shows the IR after each pass on the way to a query.

import { perform } from "./activity";
import { Design, sameDesign } from "./design";
import { byId, make, part, showMessages } from "./dom";
import { currentDesign, onChange } from "./editing";
import { QUERIES } from "./formats";

/** A browser is slow to lay out more. */
const MOST_LINES = 5000;
const pipeline = byId("pipeline", HTMLSelectElement);
let shown: Design | null = null;

interface Dump {
  title: string;
  lines: string[];
}

/** Parts the output of -print-after-all from the diagnostics among it. */
function splitDumps(lines: string[]): { dumps: Dump[]; messages: string[] } {
  const dumps: Dump[] = [];
  const messages: string[] = [];
  let current = messages;
  for (const line of lines) {
    const pass = /^\/\/ IR after ([\w-]+)$/.exec(line)?.[1];
    if (pass) {
      current = [];
      dumps.push({ title: `After ${pass}`, lines: current });
      continue;
    }
    if (/^[\w.:]+: (error|warning): /.test(line)) current = messages;
    current.push(line);
  }
  return { dumps, messages };
}

function fold({ title, lines }: Dump, index: number): HTMLElement {
  const text = lines.slice(0, MOST_LINES).join("\n");
  const cut = lines.length > MOST_LINES ? `, of which the first ${MOST_LINES} are shown` : "";
  return make("details", { open: index === 0 },
    make("summary", {}, title, make("span", { className: "note" }, ` ${lines.length} lines${cut}`)),
    make("pre", { tabIndex: 0 }, text));
}

const isCurrent = (): boolean => shown !== null && sameDesign(shown, currentDesign());

function markStale(): void {
  part("passes-stale").hidden = !shown || isCurrent();
}

async function refresh(): Promise<void> {
  const design = currentDesign();
  shown = null;
  markStale();
  part("pass-list").replaceChildren();
  showMessages(part("passes-messages"), []);

  const run = (flags: string[], outputs: string[]) =>
    perform("passes", "Compiling", { design, flags, outputs });
  const front = await run(["-emit=arch", "-o", "front.arch"], ["front.arch"]);
  const query = QUERIES[pipeline.selectedIndex]?.flags ?? [];
  const back = front?.succeeded ? await run([...query, "-print-after-all", "-o", "query"], []) : front;
  if (!back) return;
  const { dumps, messages } = splitDumps(back.messages);
  const first = await front?.files.get("front.arch")?.text();
  if (first) dumps.unshift({ title: "From the front end", lines: first.trimEnd().split("\n") });
  part("pass-list").replaceChildren(...dumps.map(fold));
  showMessages(part("passes-messages"), messages, !back.succeeded);
  shown = design;
  markStale();
}

export function startPasses(): void {
  pipeline.append(...QUERIES.map(({ label }) => new Option(label)));
  pipeline.addEventListener("change", refresh);
  part("refresh").addEventListener("click", refresh);
  part("passes").addEventListener("show", () => isCurrent() || refresh());
  onChange(markStale);
}
