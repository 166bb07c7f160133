import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

/** Bytecode suits only the build of Node that compiled it, and V8 does not check the system or the processor. */
export const cacheFileOf = (bundle: string): string =>
  `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;

function readCache(bundle: string): Buffer | undefined {
  try {
    return readFileSync(cacheFileOf(bundle));
  } catch {
    return undefined;
  }
}

/**
 * Takes the bytecode that the build left beside a bundle, which `require` cannot do on Node 20. Without a cache that V8
 * accepts, the source is compiled as usual.
 */
export function compileBundle(bundle: string): Script {
  const source = `(function (module, require, __dirname) {${readFileSync(bundle, 'utf8')}\n})`;
  return new Script(source, { filename: bundle, cachedData: readCache(bundle) });
}

/** Returns what the bundle exports. */
export function runBundle<Exports>(bundle: string, script = compileBundle(bundle)): Exports {
  const module = { exports: {} as Exports };
  script.runInThisContext()(module, require, path.dirname(bundle));
  return module.exports;
}
