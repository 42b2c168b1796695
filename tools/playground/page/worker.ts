// Runs unrealc once, on a file system in memory.

import { failure, Job, Outcome, Reply } from "./job";

interface Unrealc {
  FS: {
    writeFile(path: string, text: string): void;
    readFile(path: string): Uint8Array;
    readdir(path: string): string[];
  };
  callMain(argv: string[]): number;
}

/** From unrealc.js, which precedes this script. */
declare function createUnrealc(options: {
  instantiateWasm(imports: WebAssembly.Imports,
                  done: (instance: WebAssembly.Instance) => void): WebAssembly.Exports;
  print(line: string): void;
  stderr(byte: number): void;
}): Promise<Unrealc>;

const reply = (message: Reply): void => postMessage(message);

function byLines(print: (line: string) => void): (byte: number) => void {
  const decoder = new TextDecoder();
  const line: number[] = [];
  return byte => {
    if (byte === "\n".charCodeAt(0)) print(decoder.decode(Uint8Array.from(line.splice(0))));
    else line.push(byte);
  };
}

async function run({ program, fileName, source, flags, outputs }: Job): Promise<Outcome> {
  const messages: string[] = [];
  function print(line: string): void {
    const progress = /^\[ *\d+\.\d+ s\] (.*)/.exec(line)?.[1];
    if (progress !== undefined && flags.includes("-v")) reply({ progress });
    else messages.push(line);
  }
  const { FS, callMain } = await createUnrealc({
    instantiateWasm(imports, done) {
      const instance = new WebAssembly.Instance(program, imports);
      done(instance);
      return instance.exports;
    },
    print,
    // With printErr the program would see a terminal, and draw a progress line on it.
    stderr: byLines(print),
  });
  FS.writeFile(fileName, source);
  const succeeded = callMain([fileName, ...flags]) === 0;
  const written = FS.readdir(".").filter(name => succeeded && outputs.includes(name));
  const files = new Map(written.map(name => [name, new Blob([FS.readFile(name)])]));
  return { succeeded, messages, files };
}

addEventListener("message", async ({ data }: MessageEvent<Job>) => {
  try {
    reply({ outcome: await run(data) });
  } catch (error) {
    reply({ outcome: failure(`The compiler ended abnormally: ${String(error)}`) });
  }
});
