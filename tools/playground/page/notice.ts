// The one line above the page that tells of links and drafts.

import { byId, part } from "./dom";

const notice = part("notice");
const field = byId("link", HTMLInputElement);

export function notify(text: string, { failure = false, link = "" } = {}): void {
  notice.hidden = false;
  notice.classList.toggle("failure", failure);
  part("notice-text").textContent = text;
  field.hidden = !link;
  field.value = link;
  if (link) {
    field.focus();
    field.select();
  }
}

export function dismissNotice(): void {
  if (notice.contains(document.activeElement)) part("menu").focus();
  notice.hidden = true;
}

export function dismissLink(): void {
  if (!field.hidden) dismissNotice();
}

part("dismiss").addEventListener("click", dismissNotice);
