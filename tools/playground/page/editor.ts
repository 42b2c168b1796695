// The CodeMirror editor.

import CodeMirror from "codemirror";
import "codemirror/addon/edit/matchbrackets";

import { part } from "./dom";
import { cleMode } from "./highlighting";

CodeMirror.defineMode("cle", () => cleMode);

export const editor = CodeMirror(part("editor"), {
  mode: "cle",
  theme: "cle",
  lineNumbers: true,
  lineWrapping: true,
  matchBrackets: true,
  screenReaderLabel: "The design's source",
  // Tab leaves the editor. Ctrl+[ and Ctrl+] indent.
  extraKeys: { "Tab": false, "Shift-Tab": false },
});

// The list of problems and the notice take room from the editor.
new ResizeObserver(() => editor.refresh()).observe(part("editor"));
