import { withAuth } from '@polyverb/auth';
import { jobs, withJobs } from '@polyverb/jobs';
import { ActionError, createProgram, field } from 'polyverb';
import { onTestFinished } from 'vitest';

/** A token is the caller in clear: the issuer, the subject and the scopes, joined by dots. */
const signIn = withAuth({
  issuer: 'https://issuer.test',
  audience: 'https://shop.test',
  verify(token) {
    const [issuer, subject, ...scopes] = token.split('.');
    return { issuer, subject, scopes };
  },
});

export const bearing = (token) => ({ authorization: `Bearer ${token}` });

/** A program with jobs. `hold` runs until `release` is called, and `trace` tells what has run. */
export function shop(store, { auth, context } = {}) {
  const trace = [];
  const { promise: released, resolve: release } = Promise.withResolvers();
  const background = (c, more) => c.configure({ background: true, ...more });
  const base = createProgram('shop').extend(withJobs({ store, context }));
  const program = (auth ? base.extend(signIn) : base)
    .command('add', (c) =>
      c.arguments({ a: field.number(), b: field.number() }).action(({ a, b }) => {
        trace.push('add');
        return a + b;
      }),
    )
    .command('hold', (c) =>
      background(c).action(async (_, ctx) => {
        await ctx.step('first', () => trace.push('first'));
        ctx.progress.update({ message: 'Holding', progress: 1, total: 2 });
        const aborted = new Promise((resolve) => ctx.signal.addEventListener('abort', resolve));
        await Promise.race([released, aborted.then(() => trace.push('aborted'))]);
        ctx.out.log('Let go.');
        return { held: true };
      }),
    )
    .command('whoami', (c) =>
      background(c).action((_, { surface, origin, remote, auth, context }) => {
        return { surface, origin, remote, subject: auth?.subject, context };
      }),
    )
    .command('refuse', (c) =>
      background(c).action(() => {
        throw new ActionError('it is sold out', { code: 'sold_out', status: 409 });
      }),
    )
    .command('crash', (c) =>
      background(c).action(() => {
        throw new TypeError('a private detail');
      }),
    )
    .command('letters', (c) =>
      background(c).action(async function* () {
        yield* ['a', 'b'];
      }),
    )
    .command('copy', (c) =>
      background(c)
        .arguments({ file: field.file() })
        .action(
          async ({ file }) => new File([await file.text()], 'copy.txt', { type: 'text/plain' }),
        ),
    )
    .command('wipe', (c) => background(c, { scopes: ['admin'] }).action(() => 'wiped'))
    .command('local', (c) => c.configure({ expose: false }).action(() => 'local'))
    .command('web', (c) => background(c, { expose: { mcp: false } }).action(() => 'web'))
    .command('through', (c) =>
      background(c)
        .arguments({ path: field.string() })
        .action(({ path }, ctx) => ctx.program.run(path)),
    );
  const local = jobs(program, { store });
  onTestFinished(async () => {
    release();
    await local.close();
  });
  return { program, trace, release, local };
}
