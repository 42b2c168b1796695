// Keeps edited designs in the browser's storage, each under a key of its own.

import { Design, parseDesign } from "./design";

const PREFIX = "unrealc-draft:";

/** What this tab last read or wrote. */
const known = new Map<string, string>();
/** Drafts that the storage refused. They last as long as the page. */
const unsaved = new Set<string>();

/** Storage may be full, or forbidden. */
function attempt<Value>(action: () => Value): Value | null {
  try {
    return action();
  } catch {
    return null;
  }
}

const stored = (key: string): string | null =>
  unsaved.has(key) ? known.get(key) ?? null : attempt(() => localStorage.getItem(key));

export const isDraft = (key: string): boolean => key.startsWith(PREFIX);

/** Gives the key, which is new if there was none or another tab has changed that draft. */
export function saveDraft(oldKey: string | null, design: Design): string {
  const key = oldKey !== null && stored(oldKey) === known.get(oldKey)
    ? oldKey : `${PREFIX}${Date.now()}:${Math.random()}`;
  const json = JSON.stringify(design);
  known.set(key, json);
  unsaved.add(key);
  attempt(() => {
    localStorage.setItem(key, json);
    unsaved.delete(key);
  });
  return key;
}

export function openDraft(key: string): Design | null {
  const json = stored(key) ?? "";
  known.set(key, json);
  return attempt(() => parseDesign(json));
}

export function deleteDraft(key: string): void {
  unsaved.delete(key);
  attempt(() => localStorage.removeItem(key));
}

/** Newest first. */
export function listDrafts(): { key: string; name: string; begun: Date }[] {
  const keys = new Set([...attempt(() => Object.keys(localStorage)) ?? [], ...unsaved]);
  return [...keys].filter(isDraft).sort().reverse().flatMap(key => {
    const design = attempt(() => parseDesign(stored(key) ?? ""));
    const begun = new Date(parseInt(key.slice(PREFIX.length), 10));
    return design ? [{ key, name: design.name, begun }] : [];
  });
}

addEventListener("beforeunload", event => {
  if (unsaved.size > 0) event.preventDefault();
});
