// Solves the design, and shows the compiler's report.

import { isRunning, perform } from "./activity";
import { Design, sameDesign } from "./design";
import { byId, make, part, showMessages } from "./dom";
import { currentDesign, onChange } from "./editing";
import { showPanel } from "./tabs";

const controls = byId("controls", HTMLFormElement);
let shown: { design: Design; files: Map<string, Blob> } | null = null;
let reportUrl = "";

/** A field that holds no integer is in no design, but is on the page. */
const isOnPage = (design: Design): boolean =>
  sameDesign(design, currentDesign()) && !part("parameters").querySelector(":invalid");

/** A file of the last run, if that was of the design on the page. */
export const resultFile = (name: string): Blob | undefined =>
  shown && isOnPage(shown.design) ? shown.files.get(name) : undefined;

function markStale(): void {
  part("stale").hidden = !shown || isOnPage(shown.design);
}

function showNote(text: string): void {
  part("report").replaceChildren(make("p", { className: "note" }, text));
}

function showReport(html: Blob, anchor: string): void {
  URL.revokeObjectURL(reportUrl);
  reportUrl = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  const frame = make("iframe", { title: "Report", src: reportUrl + anchor });
  // Its script may run, but cannot reach this page or its storage.
  frame.sandbox.add("allow-scripts");
  part("report").replaceChildren(frame);
}

/** Not by -protocol, which fails the run if the protocol has no text. */
async function addProtocol(files: Map<string, Blob>): Promise<void> {
  const json = await files.get("verdict.json")?.text() ?? "{}";
  const { protocol } = JSON.parse(json) as { protocol?: string | null };
  if (protocol) files.set("found.protocol.cle", new Blob([protocol]));
}

async function solve(repair: boolean): Promise<void> {
  if (!controls.reportValidity()) return;
  const design = currentDesign();
  shown = null;
  markStale();
  showMessages(part("result-messages"), []);
  showNote("Searching…");
  showPanel("result");

  const outcome = await perform("result", repair ? "Searching for repairs" : "Searching", {
    design,
    flags: ["-v", "-json", "-o", "verdict.json", "-report=report.html",
            "-certificate=certificate.json", ...repair ? ["-repair"] : []],
    outputs: ["verdict.json", "report.html", "certificate.json"],
  });
  if (outcome) await addProtocol(outcome.files);
  if (isRunning("result")) return;
  if (!outcome) {
    showNote("Stopped, with no verdict.");
    return;
  }
  shown = { design, files: outcome.files };
  markStale();
  // The user did not ask for the certificate.
  const messages = outcome.messages.filter(line => !line.endsWith("so no certificate was written"));
  showMessages(part("result-messages"), messages, !outcome.succeeded);
  const html = outcome.files.get("report.html");
  if (html) showReport(html, repair ? "#repairs" : "");
  else showNote("There is no verdict.");
  if (!part("result").hidden) part("output").scrollIntoView({ block: "nearest" });
}

export function startSolving(): void {
  onChange(markStale);
  controls.addEventListener("submit", event => {
    event.preventDefault();
    void solve(false);
  });
  part("repair").addEventListener("click", () => solve(true));
  addEventListener("keydown", event => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void solve(false);
  });
}
