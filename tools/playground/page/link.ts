// A design as the fragment of a URL, which browsers send to no server.
// It is JSON in zlib's format, whose checksum tells a damaged link.

import { Design, parseDesign } from "./design";

const PREFIX = "#v1=";
const MOST_BYTES = 1 << 22;

export async function toFragment(design: Design): Promise<string> {
  const packed = new Response(JSON.stringify(design)).body?.pipeThrough(
    new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
}

/** A short link may unpack to gigabytes. */
function sizeLimit(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, next) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new Error("The design is too large.");
      next.enqueue(chunk);
    },
  });
}

/** Gives null if the link is damaged. */
export async function fromFragment(fragment: string): Promise<Design | null> {
  if (!fragment.startsWith(PREFIX)) return null;
  try {
    const base64 = fragment.slice(PREFIX.length).replace(/-/g, "+").replace(/_/g, "/");
    const bytes = Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
    const json = new Response(bytes).body
      ?.pipeThrough(new DecompressionStream("deflate")).pipeThrough(sizeLimit());
    return parseDesign(await new Response(json).text());
  } catch {
    return null;
  }
}
