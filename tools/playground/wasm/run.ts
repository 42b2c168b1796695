// Usage: node run.js DIR ARGUMENT...
// Runs the unrealc of DIR as the page does, on a copy of the files of the
// current folder, and then copies all files back.

interface Files {
  readdirSync(path: string): string[];
  readFileSync(path: string): Uint8Array;
  writeFileSync(path: string, bytes: Uint8Array): void;
}

interface Program {
  callMain(args: string[]): number;
  FS: {
    chdir(path: string): void;
    readdir(path: string): string[];
    readFile(path: string): Uint8Array;
    writeFile(path: string, bytes: Uint8Array): void;
  };
}

type Create = (options: { wasmBinary: Uint8Array }) => Promise<Program>;

// Debian has no declarations for Node.
declare const process: { argv: string[]; exitCode: number };
declare const require: (name: string) => unknown;

async function run(dir: string, args: string[]): Promise<void> {
  const files = require("fs") as Files;
  const create = require(`${dir}/unrealc.js`) as Create;
  const program = await create({
    wasmBinary: files.readFileSync(`${dir}/unrealc.wasm`),
  });
  program.FS.chdir("/tmp");
  for (const name of files.readdirSync(".")) {
    program.FS.writeFile(name, files.readFileSync(name));
  }
  process.exitCode = program.callMain(args);
  for (const name of program.FS.readdir(".")) {
    if (!name.startsWith(".")) {
      files.writeFileSync(name, program.FS.readFile(name));
    }
  }
}

void run(process.argv[2] ?? "", process.argv.slice(3));

export {};
