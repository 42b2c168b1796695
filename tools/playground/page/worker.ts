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
  printErr(line: string): void;
}): Promise<Unrealc>;

const reply = (message: Reply): void => postMessage(message);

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
    printErr: print,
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
