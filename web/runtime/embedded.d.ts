// Modules that scripts/bundle.mjs makes from the compiled core.

declare module 'embedded:glue' {
  /** Emscripten's factory. It adds the core's functions to the object that it is given. */
  export default function createCore(settings: object): Promise<unknown>;
}

declare module 'embedded:wasm' {
  const deflated: { size: number; inflater: string; base64: string };
  export default deflated;
}

declare module 'embedded:worker-script' {
  const source: string;
  export default source;
}

declare module 'embedded:threads-glue' {
  export { default } from 'embedded:glue';
}
declare module 'embedded:threads-wasm' {
  export { default } from 'embedded:wasm';
}

declare module 'embedded:threads-script' {
  const source: string;
  export default source;
}

declare module 'embedded:build' {
  /** Differs between any two builds whose worker scripts cannot stand in for each other. */
  const id: string;
  export default id;
}

declare module 'embedded:lite-glue' {
  export { default } from 'embedded:glue';
}

declare module 'embedded:lite-wasm' {
  export { default } from 'embedded:wasm';
}

declare module 'embedded:lite-script' {
  export { default } from 'embedded:worker-script';
}

declare module 'embedded:live-glue' {
  export { default } from 'embedded:glue';
}

declare module 'embedded:live-wasm' {
  export { default } from 'embedded:wasm';
}

declare module 'embedded:live-script' {
  export { default } from 'embedded:worker-script';
}
