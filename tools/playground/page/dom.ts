// Finds and makes elements. Strings become text nodes, and never markup.

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page lacks #${id}.`);
  return found;
}

export const part = (id: string): HTMLElement => byId(id, HTMLElement);

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Fills a box for the compiler's messages, or hides it if there are none. */
export function showMessages(box: HTMLElement, lines: string[], failed = false): void {
  box.textContent = lines.join("\n");
  box.hidden = lines.length === 0;
  box.classList.toggle("failure", failed);
}
