// What TypeScript 4.8 cannot know by itself.

declare class CompressionStream extends TransformStream<Uint8Array, Uint8Array> {
  constructor(format: "deflate");
}
declare class DecompressionStream extends TransformStream<Uint8Array, Uint8Array> {
  constructor(format: "deflate");
}

/** build.sh bundles a grammar as its text. */
declare module "*.g4" {
  const text: string;
  export default text;
}
