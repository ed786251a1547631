import { defineInterceptor, type Extension, type Feature } from '@polyverb/contracts';

const FEATURE: Feature = {
  id: 'timing',
  options: [
    { name: 'timing', type: 'boolean', negative: false, description: 'Print how long it took' },
  ],
};

function spell(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  const seconds = Math.round(milliseconds / 1000);
  if (seconds < 60) return `${(milliseconds / 1000).toFixed(2)} s`;
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** Adds `--timing`, which prints on stderr how long the command took, however it ended. */
export function withTiming(): Extension {
  const interceptor = defineInterceptor({ name: 'timing', id: 'timing', order: -100 }, () => {
    const started = performance.now();
    return {
      async shutdown({ builtinOptions, runtime, outcome }, next) {
        await next();
        if (!builtinOptions.timing) return;
        const took = performance.now() - started;
        const line = runtime.format?.startsWith('json')
          ? JSON.stringify({ durationMs: Math.round(took) })
          : `${outcome.ok ? 'Done in' : 'Failed after'} ${spell(took)}`;
        await runtime.error(`${line}\n`);
      },
    };
  });
  return (builder) => builder.feature(FEATURE).intercept(interceptor);
}
