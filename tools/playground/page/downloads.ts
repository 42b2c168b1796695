// Makes files of the design on the page, or shows why one cannot be made.

import { perform } from "./activity";
import { sameDesign } from "./design";
import { byId, make, part, showMessages } from "./dom";
import { currentDesign, onChange } from "./editing";
import { Format, MODELS, QUERIES } from "./formats";
import { resultFile } from "./result";

function save(name: string, file: Blob): void {
  const href = URL.createObjectURL(new Blob([file], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  // No event tells when the browser has read it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Gives the file, or nothing after it has said why in the box. */
type Maker = (box: HTMLElement) => Promise<Blob | undefined>;

async function produce(output: string, flags: string[], box: HTMLElement): Promise<Blob | undefined> {
  if (!byId("controls", HTMLFormElement).reportValidity()) return undefined;
  const design = currentDesign();
  const outcome = await perform(output, "Making a file",
    { design, flags: ["-v", ...flags], outputs: [output] });
  const file = outcome?.files.get(output);
  if (outcome && sameDesign(design, currentDesign())) showMessages(box, outcome.messages, !file);
  box.scrollIntoView({ block: "nearest" });
  return file;
}

const fromSearch = (flag: string, output: string): Maker => async box =>
  resultFile(output) ?? produce(output, [`${flag}=${output}`, "-o", "verdict.txt"], box);

const fromEmitter = ({ extension, flags, bounds }: Format): Maker => async box => {
  if (bounds.length > 0 && !byId("bounds", HTMLFormElement).reportValidity()) return undefined;
  const given = bounds.flatMap(bound => {
    const { value } = byId(bound, HTMLInputElement);
    return value ? [`-${bound}=${value}`] : [];
  });
  const output = `query.${extension}`;
  return produce(output, [...flags, ...given, "-o", output], box);
};

function row(label: string, purpose: string, extension: string, maker: Maker): HTMLElement {
  const button = make("button", { name: extension }, label);
  const box = make("pre", { className: "messages", hidden: true, tabIndex: 0 });
  box.setAttribute("role", "alert");
  button.addEventListener("click", async () => {
    const name = `${currentDesign().name}.${extension}`;
    showMessages(box, []);
    const file = await maker(box);
    if (file) save(name, file);
  });
  onChange(() => showMessages(box, []));
  return make("li", {}, button, make("span", { className: "note" }, purpose), box);
}

export function startDownloads(): void {
  part("result-files").append(
    row("Design", "The text in the editor", "cle", async () => new Blob([currentDesign().source])),
    row("Report", "The result as one page", "html", fromSearch("-report", "report.html")),
    row("Certificate", "The proof of the verdict", "certificate.json",
        fromSearch("-certificate", "certificate.json")),
    row("Protocol (.cle)", "The protocol that was found", "protocol.cle",
        fromSearch("-protocol", "found.protocol.cle")),
    row("Protocol (.aag)", "The same as a circuit, in ASCII AIGER", "aag",
        fromSearch("-protocol", "protocol.aag")));
  part("query-files").append(...[...QUERIES, ...MODELS].map(format =>
    row(format.label, format.purpose, format.extension, fromEmitter(format))));
}
