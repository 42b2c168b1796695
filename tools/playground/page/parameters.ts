// A field for each `param` of the source.

import { Design, isInteger } from "./design";
import { make, part } from "./dom";

/** Each name, with the expression that the source gives it. */
let declared: [name: string, expression: string][] = [];
/** A value outlives its declaration, which may be half typed. */
let values = new Map<string, string>();

/** Works on text with errors too, of which the compiler lists no parameters. */
function declarations(source: string): typeof declared {
  const code = source.replace(/\/\/[^\n]*|\/\*[^]*?(\*\/|$)/g, " ");
  const found = code.matchAll(/(?:^|[^\w`])param\b\s*(?:(\w+)|`([\w@']+)`)\s*=([^;]*)(?=;)/g);
  return [...new Map(Array.from(found, ([, plain, quoted, expression = ""]) =>
    [plain ?? quoted ?? "", expression.trim()]))];
}

function field([name, expression]: [string, string]): HTMLElement {
  const input = make("input", {
    type: "number",
    name: `parameter-${name}`,
    value: values.get(name) ?? (isInteger(expression) ? expression : ""),
    placeholder: expression,
    title: `The source says ${expression}`,
    className: values.has(name) ? "changed" : "",
  });
  input.addEventListener("input", () => {
    const valid = isInteger(input.value);
    input.setCustomValidity(valid || !input.value ? "" : "Enter an integer.");
    if (valid && input.value !== expression) values.set(name, input.value);
    else values.delete(name);
    input.classList.toggle("changed", values.has(name));
  });
  return make("label", {}, `${name} = `, input);
}

export function showParameters(source: string): void {
  declared = declarations(source);
  part("parameters").replaceChildren(...declared.map(field));
}

export function resetParameters(design: Design): void {
  values = new Map(design.parameters);
  showParameters(design.source);
}

export const changedParameters = (): Design["parameters"] =>
  declared.flatMap(([name]) => {
    const value = values.get(name);
    return value === undefined ? [] : [[name, value]];
  });
