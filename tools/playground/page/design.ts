// A design: all that a link, a draft or an example holds.

export interface Design {
  /** The stem of its files' names. */
  name: string;
  source: string;
  /** The values that replace those in the source. */
  parameters: [name: string, value: string][];
}

export const isInteger = (text: string): boolean => /^-?\d+$/.test(text);

const isParameter = (pair: unknown): pair is [string, string] =>
  Array.isArray(pair) && pair.length === 2 && typeof pair[0] === "string" &&
  typeof pair[1] === "string" && isInteger(pair[1]);

/** Throws unless the text is the JSON of a design. */
export function parseDesign(json: string): Design {
  const { name, source, parameters } = JSON.parse(json) as Record<string, unknown>;
  if (typeof name !== "string" || !/^\w{1,64}$/.test(name) || typeof source !== "string" ||
      !Array.isArray(parameters) || !parameters.every(isParameter))
    throw new Error("This is no design.");
  // The editor knows one kind of line end.
  return { name, source: source.replace(/\r\n?/g, "\n"), parameters };
}

export const sameDesign = (first: Design, second: Design): boolean =>
  JSON.stringify([first.name, first.source, first.parameters]) ===
  JSON.stringify([second.name, second.source, second.parameters]);
