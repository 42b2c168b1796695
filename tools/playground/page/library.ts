// Opens examples, drafts and links, and keeps what was typed before.

import { Design } from "./design";
import { byId, make, part } from "./dom";
import { deleteDraft, isDraft, listDrafts, openDraft, saveDraft } from "./drafts";
import { currentDesign, onEdit, showDesign } from "./editing";
import { fromFragment, toFragment } from "./link";
import { dismissLink, dismissNotice, notify } from "./notice";

const LINKED = "(link)";
const menu = byId("menu", HTMLSelectElement);
let examples: Design[] = [];
/** The open entry of the menu: an example's name, a draft's key or LINKED. */
let entry = "";
let openedSource = "";

function fillMenu(): void {
  const drafts = listDrafts().map(({ key, name, begun }) => new Option(
    `${name}, edited (${begun.toLocaleString([], { dateStyle: "medium", timeStyle: "short" })})`,
    key));
  menu.replaceChildren(
    ...entry === LINKED ? [new Option(`${currentDesign().name}, from a link`, LINKED)] : [],
    ...drafts.length > 0 ? [make("optgroup", { label: "Your drafts" }, ...drafts)] : [],
    make("optgroup", { label: "Examples" }, ...examples.map(({ name }) => new Option(name))));
  menu.value = entry;
  part("discard").hidden = !isDraft(entry);
}

/** A reload returns to the entry. The address never holds another design than the editor. */
function remember(fragment = ""): void {
  if (history.state !== entry || location.hash !== fragment)
    history.replaceState(entry, "", location.pathname + location.search + fragment);
}

function open(newEntry: string, design: Design): void {
  dismissNotice();
  if (isDraft(entry) && entry !== newEntry)
    notify("Your edits are kept in the menu, under “Your drafts”.");
  entry = newEntry;
  openedSource = design.source;
  showDesign(design);
  remember(entry === LINKED ? location.hash : "");
  fillMenu();
}

function openEntry(wanted: string): void {
  const design = isDraft(wanted) ? openDraft(wanted) : examples.find(({ name }) => name === wanted);
  if (design) open(wanted, design);
  else if (examples[0]) open(examples[0].name, examples[0]);
}

async function openLink(): Promise<void> {
  if (!location.hash) return;
  const design = await fromFragment(location.hash);
  if (design) {
    open(LINKED, design);
    return;
  }
  if (!entry) openEntry("");
  remember();
  notify("This link is damaged, so its design was not opened. Perhaps it was cut short " +
         "when it was copied.", { failure: true });
}

function keepEdits(): void {
  const design = currentDesign();
  const before = entry;
  if (isDraft(entry) || design.source !== openedSource)
    entry = saveDraft(isDraft(entry) ? entry : null, design);
  remember();
  dismissLink();
  if (entry !== before) fillMenu();
}

function discard(): void {
  if (!confirm("Delete this draft for good?")) return;
  deleteDraft(entry);
  entry = "";
  openEntry(currentDesign().name);
  menu.focus();
}

async function share(): Promise<void> {
  if (!byId("controls", HTMLFormElement).reportValidity()) return;
  remember(await toFragment(currentDesign()));
  const link = location.href;
  try {
    await navigator.clipboard.writeText(link);
    notify("Copied. The link holds the design and its parameters.", { link });
  } catch {
    notify("Copy this link. It holds the design and its parameters.", { link });
  }
}

export async function startLibrary(shipped: Design[]): Promise<void> {
  examples = shipped;
  onEdit(keepEdits);
  menu.addEventListener("change", () => openEntry(menu.value));
  part("discard").addEventListener("click", discard);
  part("share").addEventListener("click", share);
  addEventListener("hashchange", openLink);
  if (location.hash) await openLink();
  else openEntry(String(history.state));
}
