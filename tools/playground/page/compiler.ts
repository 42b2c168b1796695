// Runs unrealc on a design. Each job has its own worker, so ending one frees its memory.

import { Design } from "./design";
import { failure, Job, Outcome, Reply } from "./job";
import { fetchAsset } from "./assets";

export interface Task {
  design: Design;
  flags: string[];
  outputs: string[];
}

interface Compiler {
  program: WebAssembly.Module;
  script: string;
}

async function download(): Promise<Compiler> {
  const [program, glue, worker] = await Promise.all([
    // Streaming would need the host to know the media type of WebAssembly.
    fetchAsset("unrealc.wasm").then(async file => WebAssembly.compile(await file.arrayBuffer())),
    fetchAsset("unrealc.js").then(file => file.text()),
    fetchAsset("worker.js").then(file => file.text()),
  ]);
  // Only a worker from a blob inherits the page's security policy.
  const script = new Blob([glue, "\n;", worker], { type: "text/javascript" });
  return { program, script: URL.createObjectURL(script) };
}

let loading: Promise<Compiler> | null = null;

/** Gives null if the signal stopped the task. */
export async function compile(
  { design, flags, outputs }: Task,
  signal: AbortSignal,
  onProgress?: (line: string) => void,
): Promise<Outcome | null> {
  const stopped = new Promise<null>(resolve => signal.addEventListener("abort", () => resolve(null)));
  let worker: Worker | undefined;
  try {
    const compiler = await Promise.race([loading ??= download(), stopped]);
    if (!compiler) return null;
    const job: Job = {
      program: compiler.program,
      fileName: `${design.name}.cle`,
      source: design.source,
      flags: [...design.parameters.map(([name, value]) => `-D${name}=${value}`), ...flags],
      outputs,
    };
    worker = new Worker(compiler.script);
    return await Promise.race([perform(worker, job, onProgress), stopped]);
  } catch (error) {
    loading = null;
    return failure(`The compiler could not be loaded. ${String(error)}`);
  } finally {
    worker?.terminate();
  }
}

function perform(worker: Worker, job: Job, onProgress?: (line: string) => void): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      if ("outcome" in data) resolve(data.outcome);
      else onProgress?.(data.progress);
    });
    worker.addEventListener("error", event => reject(new Error(event.message)));
    worker.addEventListener("messageerror", () => reject(new Error("Its answer was lost.")));
    worker.postMessage(job);
  });
}
