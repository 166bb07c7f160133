import fs from 'node:fs/promises';
import type { FileOperations } from '../../../../electron/files/atomic-write';

/** The real file operations, with every call listed. `faultAt` may name an error code for a call to fail with. */
export function failingOperations(faultAt: (step: number, name: string) => string | undefined) {
  const steps: string[] = [];
  const watched = <Target extends object>(target: Target): Target =>
    new Proxy(target, {
      get(_target, name: string) {
        const operation = Reflect.get(target, name);
        if (typeof operation !== 'function') return operation;
        return async (...args: unknown[]) => {
          const code = faultAt(steps.push(name) - 1, name);
          // As on a real disk, a failed write leaves a part behind, and a failed close still frees the handle.
          if (code && name === 'writeFile') await operation.call(target, (args[0] as string).slice(0, 2));
          if (code && name === 'close') await operation.call(target);
          if (code) throw Object.assign(new Error(code), { code });
          const result = await operation.apply(target, args);
          return name === 'open' ? watched(result) : result;
        };
      },
    });
  return { operations: watched<FileOperations>({ ...fs }), steps };
}
