export interface InitOptions {
  /** A `WebAssembly.Module` compiled from the entry's `core.wasm`. */
  module?: object;
}
