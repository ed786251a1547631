import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests that run in process read the source; those that spawn a process use the build.
  ssr: { resolve: { conditions: ['@polyverb/source'] } },
  test: {
    include: ['{packages,libs,examples}/*/{src,test}/**/*.test.{ts,tsx}', 'tests/**/*.test.ts'],
    globalSetup: 'tests/support/run-folder.ts',
    testTimeout: 60_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
});
