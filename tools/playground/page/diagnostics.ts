// Reads the compiler's errors, warnings and notes.

export interface Diagnostic {
  severity: string;
  message: string;
  /** Lines and columns count from 1, and columns count code points. */
  place?: { line: number; column: number; length: number };
}

const HEADING = /^[\w.]+(?::(\d+):(\d+))?: (error|warning|note): (.*)/s;

export function parseDiagnostics(lines: string[]): Diagnostic[] {
  const found: Diagnostic[] = [];
  for (let index = 0; index < lines.length; ++index) {
    const text = lines[index] ?? "";
    const [, line, column, severity = "error", message = text] = HEADING.exec(text) ?? [];
    if (!line) {
      found.push({ severity, message });
      continue;
    }
    // The quoted source comes next, and then ^~~~ under the culprit.
    index += 2;
    const length = lines[index]?.trim().length ?? 1;
    found.push({ severity, message, place: { line: Number(line), column: Number(column), length } });
  }
  return found;
}
