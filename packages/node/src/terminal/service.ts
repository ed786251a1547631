import type { Services } from '@polyverb/contracts';

/** Loads the terminal's owner when it is first needed. */
export const terminal: Services['terminal'] = {
  open() {
    try {
      // An action that never yields would not see an `import()` arrive.
      const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
      return load('@polyverb/node/terminal').terminalOfProcess();
    } catch {
      // In a bundle, only this form can be found.
      return import('./owner.ts').then(({ terminalOfProcess }) => terminalOfProcess());
    }
  },
};
