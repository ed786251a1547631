import type { Plugin } from 'rolldown';

/** Builds Ink and React for production. The program's own code still sees the real `NODE_ENV`. */
export const inkForProduction: Plugin = {
  name: 'ink-for-production',
  load: {
    filter: { id: /node_modules[\\/]ink[\\/]build[\\/]devtools\.js$/ },
    handler: () => 'export {};',
  },
  transform: {
    filter: { id: /node_modules[\\/](react|react-reconciler|scheduler)[\\/]/ },
    handler: (code) => code.replaceAll('process.env.NODE_ENV', '"production"'),
  },
};
