import { readFileSync } from 'node:fs';
import { assetPath } from '../runtime/assets.js';

const modules = new Map<string, WebAssembly.Module>();

/** A new instance, with a memory of its own, of a kernel in `native`. The code is compiled once. */
export function instantiate<Exports>(name: string, host: WebAssembly.ModuleImports): Exports {
  let module = modules.get(name);
  if (module === undefined) {
    module = new WebAssembly.Module(readFileSync(assetPath('dist', `${name}.wasm`)));
    modules.set(name, module);
  }
  return new WebAssembly.Instance(module, { host }).exports as Exports;
}
