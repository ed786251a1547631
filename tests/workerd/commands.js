import { withAuth } from '@polyverb/auth';
import { field } from '@polyverb/core/field';
import { content } from '@polyverb/mcp';

const image = { type: 'image', mimeType: 'image/png', data: Uint8Array.of(1, 2, 255) };

/** What both workers serve. The bundler defines `ISSUER`. */
export const commands = (program) =>
  program
    .extend(withAuth({ issuer: globalThis.ISSUER, audience: 'https://tasks.test' }))
    .command('greet', (c) =>
      c.arguments({ name: field.string() }).action(({ name }, ctx) => {
        console.log('to the console');
        ctx.out.log('to out');
        return `Hello ${name}, from ${navigator.userAgent}`;
      }),
    )
    .command('count', (c) =>
      c.action(async function* () {
        yield* [1, 2];
      }),
    )
    .command('pixel', (c) => c.action(() => content(image)))
    .command('crash', (c) => c.action(() => Promise.reject(new Error('it broke'))))
    .command('whoami', (c) =>
      c.configure({ scopes: ['read'] }).action((_, ctx) => ctx.auth.subject),
    );
