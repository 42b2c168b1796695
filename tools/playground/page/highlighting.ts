// Colours the tokens of a .cle file.

import type { Mode, StringStream } from "codemirror";

import grammar from "../../../grammar/Cle.g4";

const RESERVED = new Set(grammar.match(/(?<=')[A-Za-z_]+(?=')/g));
/** Words that are keywords only by their place, which is guessed from what follows. */
const UNRESERVED = [
  /^(if|count|min|max)(?=\s*\()/,
  /^(else|type|fixed|symmetric|implement|var|let|init|next|now|of|crash)(?=\s+[\w`{])/,
  /^(observable|temporary)(?=\s*;|\s+\w)/,
  /^(at\s+most|per\s+step)\b/,
];

interface State {
  inComment: boolean;
}

function token(stream: StringStream, state: State): string | null {
  if (state.inComment || stream.match("/*")) {
    state.inComment = !stream.match(/^.*?\*\//s);
    if (state.inComment) stream.skipToEnd();
    return "comment";
  }
  if (stream.match(/^\/\/.*/s)) return "comment";
  if (stream.match(/^\d+/)) return "number";
  if (stream.match(/^([XFGUWR]\b|[○◇□])/)) return "temporal";
  if (UNRESERVED.some(word => stream.match(word))) return "keyword";
  if (stream.match(/^(\w+|`[^`]*`)/)) return RESERVED.has(stream.current()) ? "keyword" : null;
  stream.next();
  return null;
}

export const cleMode: Mode<State> = { startState: () => ({ inComment: false }), token };
