// What the page and a worker say to each other.

export interface Job {
  program: WebAssembly.Module;
  fileName: string;
  source: string;
  flags: string[];
  /** The files to read back, if they were written. */
  outputs: string[];
}

export interface Outcome {
  succeeded: boolean;
  /** The lines of standard error, but for those of -v. */
  messages: string[];
  files: Map<string, Blob>;
}

export type Reply = { progress: string } | { outcome: Outcome };

export const failure = (why: string): Outcome =>
  ({ succeeded: false, messages: [why], files: new Map() });
