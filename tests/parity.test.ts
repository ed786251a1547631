import { ActionError, createProgram, defineInterceptor } from 'polyverb';
import { withAuth } from 'polyverb/auth';
import { afterAll, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { callerOf, openSurfaces, SURFACES } from './support/surfaces.ts';

const AT_ONCE = 200;

const auth = defineInterceptor({ name: 'auth' }, () => ({
  start(ctx, next) {
    if (ctx.context.user !== 'stranger') return next();
    throw new ActionError('sign in first', { code: 'unauthorized', status: 401 });
  },
}));

const echo = vi.fn((args) => args);
const aborted = vi.fn();
const everyone = { arrived: 0, ...Promise.withResolvers() };

const Fields = z
  .object({
    text: z.string(),
    count: z.int().min(-5),
    ratio: z.number(),
    big: z.bigint(),
    flag: z.boolean(),
    level: z.enum(['low', 'high']),
    when: z.date(),
    tags: z.array(z.string()),
    rows: z.array(z.object({ id: z.int() })),
    db: z.object({ host: z.string(), tls: z.object({ since: z.date() }).optional() }),
    labels: z.record(z.string(), z.string()),
    shout: z.string().transform((text) => text.toUpperCase()),
  })
  .partial();

const program = createProgram('app')
  .intercept(auth)
  .command('echo', (c) => c.arguments(Fields).action(echo))
  .command('db', (db) =>
    db
      .globals(z.object({ url: z.string().default('local') }))
      .command('up', (c) =>
        c.arguments(z.object({ steps: z.int(), dryRun: z.boolean() })).action(echo),
      ),
  )
  .command('pay', (c) =>
    c
      .arguments(
        z.discriminatedUnion('by', [
          z.object({ by: z.literal('card'), number: z.string() }),
          z.object({ by: z.literal('cash'), change: z.number().default(0) }),
        ]),
      )
      .action(echo),
  )
  .command('count', (c) =>
    c.action(async function* () {
      yield* [{ n: 1n }, { n: new Date(0) }];
    }),
  )
  .command('slow', (slow) =>
    slow
      .configure({ timeout: 20 })
      .command('wait', (c) =>
        c.action(
          (_, { signal }) =>
            new Promise((resolve) =>
              signal.addEventListener('abort', () => resolve(aborted(signal.reason.code))),
            ),
        ),
      )
      .command('stream', (c) =>
        c.action(async function* (_, { signal }) {
          yield await new Promise((resolve) => signal.addEventListener('abort', resolve));
        }),
      )
      .command('free', (c) =>
        c
          .configure({ timeout: false })
          .action(() => new Promise((resolve) => setTimeout(resolve, 40, 1))),
      ),
  )
  .command('report', (c) =>
    c.action(() => ({ file: new File(['a,b'], 'a.csv', { type: 'text/csv' }) })),
  )
  .command('refuse', (c) =>
    c.action(() => Promise.reject(new ActionError('it is taken', { code: 'taken' }))),
  )
  .command('crash', (c) => c.action(() => Promise.reject(new TypeError('oops'))))
  .command('misfit', (c) => c.returns(z.object({ id: z.int() })).action(() => ({ id: 'x' })))
  .command('meet', (c) =>
    c.arguments(z.object({ text: z.string() })).action(async ({ text }, ctx) => {
      console.log(`${ctx.context.user} came`);
      if (++everyone.arrived === AT_ONCE) everyone.resolve();
      await everyone.promise;
      console.log(`${ctx.context.user} left`);
      return { text, user: ctx.context.user };
    }),
  );

const { call, close, serverOutput } = await openSurfaces(program);
afterAll(close);

async function expectOnAll(request, expected, exceptions) {
  const replies = {};
  for (const surface of SURFACES) replies[surface] = await call(surface, ...request);
  const alike = Object.fromEntries(SURFACES.map((surface) => [surface, expected]));
  expect(replies).toEqual({ ...alike, ...exceptions });
}

const TEXTS = [
  ...['--help', '-h', '--', '', ' ', '007', '1e3', 'true', 'null', '[x,y]', '{"a":1}', 'a,b'],
  ...['it\'s "quoted"', 'one\ntwo\r\n', 'a\\b\t$HOME `id`', 'a=b&c=d+e%20#?', 'é 日本 👩‍💻'],
  '2026-01-02',
];
const ISO = '2026-01-02T03:04:05.678Z';
const when = new Date(ISO);

test.each([
  ['echo', {}],
  ...TEXTS.map((text) => ['echo', { text, tags: [text, text], db: { host: text } }]),
  ['echo', { tags: ['[x,y]'] }],
  ['echo', { tags: ['["x"]'] }],
  ['echo', { count: -5, ratio: 1.5e-7, flag: false, level: 'high' }],
  ['echo', { count: 0, flag: true }],
  ['echo', { rows: [{ id: 1 }, { id: 2 }], labels: { constructor: 'a=b', 'x.y': '007' } }],
  ['echo', { big: 2n ** 70n }, undefined, { big: '1180591620717411303424' }],
  [
    'echo',
    { when, db: { host: 'h', tls: { since: when } } },
    undefined,
    { when: ISO, db: { host: 'h', tls: { since: ISO } } },
  ],
  ['echo', { shout: 'hey' }, { shout: 'HEY' }],
  ['db up', { steps: 2 }, { steps: 2, dryRun: false, url: 'local' }],
  ['db up', { steps: 2, dryRun: true, url: 'far' }],
  ['pay', { by: 'card', number: '007' }],
  ['pay', { by: 'cash' }, { by: 'cash', change: 0 }],
])('%s %o has the same args and result everywhere', async (path, input, ...given) => {
  const [args = input, result = args] = given;
  echo.mockClear();
  await expectOnAll([path, input], { result });
  expect(echo.mock.calls.map(([seen]) => seen)).toEqual(SURFACES.map(() => args));
});

test('a stream has the same items everywhere', async () => {
  await expectOnAll(['count'], { result: [{ n: '1' }, { n: '1970-01-01T00:00:00.000Z' }] });
});

test.each([
  ['echo', { count: -6 }, 'validation'],
  ['echo', { count: 1.5 }, 'validation'],
  ['echo', { count: 2 ** 60 }, 'validation'],
  ['echo', { ratio: '12abc' }, 'validation'],
  ['echo', { ratio: '' }, 'validation'],
  ['echo', { level: 'hihg' }, 'validation'],
  ['echo', { when: '2026-02-30' }, 'validation'],
  ['echo', { db: {} }, 'validation'],
  ['echo', { rows: [{ id: 'x' }] }, 'validation'],
  ['echo', { txet: 'a' }, 'validation'],
  ['db up', {}, 'validation'],
  ['pay', { by: 'card' }, 'validation'],
  ['pay', { by: 'cash', number: '1' }, 'validation'],
  ['refuse', {}, 'taken'],
  ['crash', {}, 'internal'],
])('%s %o fails everywhere with %s', async (path, input, error) => {
  echo.mockClear();
  await expectOnAll([path, input], { error });
  expect(echo).not.toHaveBeenCalled();
});

test('a timeout aborts the action everywhere', async () => {
  await expectOnAll(['slow wait'], { error: 'timeout' });
  expect(aborted.mock.calls).toEqual(SURFACES.map(() => ['timeout']));
  await expectOnAll(['slow stream'], { error: 'timeout' });
  // MCP has only text for a lone number.
  await expectOnAll(['slow free'], { result: 1 }, { connect: { result: '1' } });
  expect((await program.eval('slow wait', { context: {} })).exitCode).toBe(124);
  expect((await program.fetch(new Request('http://localhost/slow/wait'))).status).toBe(504);
});

test('a file inside a result has the same bytes wherever it is JSON', async () => {
  const file = { name: 'a.csv', type: 'text/csv', base64: btoa('a,b') };
  for (const surface of SURFACES.filter((one) => one !== 'run' && one !== 'job')) {
    expect([surface, await call(surface, 'report')]).toEqual([surface, { result: { file } }]);
  }
});

test("a result that does not fit is the program's fault, which remote callers are not told", async () => {
  const errors = SURFACES.map(async (surface) => (await call(surface, 'misfit')).error);
  expect(await Promise.all(errors)).toEqual([
    ...Array(3).fill('invalid_result'),
    ...Array(SURFACES.length - 3).fill('internal'),
  ]);
});

test.each([[{ text: 'a' }], [{ count: 'many' }], [{ txet: 'a' }]])(
  'an auth interceptor blocks %o everywhere',
  async (input) => {
    echo.mockClear();
    // A program that was read back refuses bad input itself, and asks the server nothing.
    const early = !input.text && {
      openapi: { error: 'validation' },
      ...(input.txet && { connect: { error: 'validation' } }),
    };
    await expectOnAll(['echo', input, 'stranger'], { error: 'unauthorized' }, early);
    expect(echo).not.toHaveBeenCalled();
  },
);

describe.each(['with', 'without'])('scopes %s sign-in', async (kind) => {
  const wipe = vi.fn((_, ctx) => ({ by: ctx.auth?.subject ?? 'local' }));
  const guarded = createProgram('app')
    .command('admin', (admin) =>
      admin
        .configure({ scopes: ['admin'] })
        .command('wipe', (c) => c.configure({ scopes: ['write'] }).action(wipe)),
    )
    .command('tidy', (c) => c.action((_, ctx) => ctx.program.run('admin wipe')));
  const signIn = withAuth({ issuer: 'https://login.test', audience: 'app', verify: callerOf });
  const surfaces = await openSurfaces(kind === 'with' ? guarded.extend(signIn) : guarded);
  afterAll(surfaces.close);

  const repliesTo = async (path, user) => {
    wipe.mockClear();
    const replies = {};
    for (const surface of SURFACES) {
      const { result, error } = await surfaces.call(surface, path, {}, user);
      replies[surface] = error ?? result.by;
    }
    return replies;
  };
  const local = { cli: 'local', run: 'local', job: 'ada' };
  const overHttp = (reply, path) => {
    // A document does not list a command that its reader may not use.
    const unlisted = reply === 'insufficient_scope' && path === 'admin wipe';
    return {
      mcp: reply,
      get: reply,
      post: reply,
      client: reply,
      openapi: unlisted ? 'not_found' : reply,
      connect: unlisted ? 'not_found' : reply,
    };
  };

  test.each([
    ['admin wipe', 'not offered'],
    ['tidy', 'insufficient_scope'],
  ])('keep every remote caller who lacks one from %s, and no local user', async (path, ai) => {
    const refused = overHttp('insufficient_scope', path);
    expect(await repliesTo(path, 'ada+write')).toEqual({ ...local, ...refused, ai });
    expect(wipe).toHaveBeenCalledTimes(3);
  });

  test.each(['admin wipe', 'tidy'])(
    'count for %s only if someone vouches for them',
    async (path) => {
      const remote = overHttp(kind === 'with' ? 'ada' : 'insufficient_scope', path);
      expect(await repliesTo(path, 'ada+admin+write')).toEqual({ ...local, ...remote, ai: 'ada' });
    },
  );
});

test(`${AT_ONCE} calls at once never see each other's context or output`, async () => {
  const callers = Array.from({ length: AT_ONCE }, (_, index) => {
    const surface = SURFACES[index % SURFACES.length];
    return {
      surface,
      user: `user${index}`,
      viaRest: ['get', 'post', 'client', 'openapi'].includes(surface),
    };
  });
  const replies = callers.map(({ surface, user }) => call(surface, 'meet', { text: user }, user));
  const linesOf = ({ user }) => [`${user} came\n`, `${user} left\n`];
  expect(await Promise.all(replies)).toEqual(
    callers.map(({ user, viaRest }) => ({
      result: { text: user, user },
      printed: viaRest ? undefined : linesOf({ user }).join(''),
    })),
  );
  const keptOnServer = callers.filter(({ viaRest }) => viaRest).flatMap(linesOf);
  expect(serverOutput.toSorted()).toEqual(keptOnServer.toSorted());
});
