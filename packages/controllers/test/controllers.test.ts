import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { action, controller, onBefore, withControllers } from '@polyverb/controllers';
import { runCommand } from '@polyverb/testkit';
import { asClass, asValue, createContainer } from 'awilix';
import { createProgram, defineInterceptor, RoutingError } from 'polyverb';
import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, root, run, scratch } from '../../../tests/support/workspace.ts';

/** Type-checks a fixture against the built packages, and gives its JavaScript file. */
async function compile(name, tsc, options) {
  const emitting = { noEmit: false, allowImportingTsExtensions: false, erasableSyntaxOnly: false };
  const folder = scratch(
    {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({
        extends: join(root, 'tsconfig.base.json'),
        compilerOptions: { ...emitting, customConditions: [], types: [], ...options },
      }),
      [`${name}.ts`]: readFileSync(join(import.meta.dirname, `fixtures/${name}.ts`)),
    },
    { inCheckout: true },
  );
  const { code, stdout } = await run(process.execPath, [tsc], { cwd: folder.path });
  if (code !== 0) folder.remove();
  expect({ code, stdout }).toEqual({ code: 0, stdout: '' });
  return { ...folder, file: join(folder.path, `${name}.js`) };
}

const builds = Object.entries(compilers).flatMap(([compiler, tsc]) =>
  [false, true].map((experimentalDecorators) => ({ compiler, tsc, experimentalDecorators })),
);

describe.each(builds)('$compiler, experimentalDecorators: $experimentalDecorators', (build) => {
  let classes: never[];

  beforeAll(async () => {
    const { tsc, experimentalDecorators } = build;
    using compiled = await compile('shop', tsc, { experimentalDecorators });
    expect(readFileSync(compiled.file, 'utf8')).toContain(
      experimentalDecorators ? '__decorate' : '__esDecorate',
    );
    const { Items, Orders } = await import(compiled.file);
    classes = [Items, Orders];
  });

  /** The container's own logger is replaced, in a scope, by one that records. */
  function shop() {
    const lines = [];
    const container = createContainer().register({ logger: asValue(console) });
    const resolve = (Class, ctx) => {
      lines.push(`resolve ${ctx.surface}`);
      const logger = asValue({ log: (line) => lines.push(line) });
      return container.createScope().register({ logger }).build(asClass(Class));
    };
    const watcher = defineInterceptor({ name: 'watcher' }, () => ({
      error: ({ error }) => void lines.push(`interceptor ${error.message}`),
    }));
    const program = createProgram('app')
      .intercept(watcher)
      .extend(withControllers(classes, { resolve }));
    return { program, lines };
  }

  test('the order is before, action, after, with an instance for each invocation', async () => {
    const { program, lines } = shop();
    expect((await runCommand(program, 'i add nail --count 3')).stdout).toBe('3 nail\n');
    await program.invoke('items add', { name: 'nut' }, { surface: 'mcp' });
    expect(lines).toEqual([
      ...['resolve cli', 'before {"name":"nail","count":3}', 'action', 'after 3 nail'],
      ...['resolve mcp', 'before {"name":"nut","count":1}', 'action', 'after 1 nut'],
    ]);
  });

  test('a throw goes to onError, then to the interceptors', async () => {
    const { program, lines } = shop();
    expect((await program.eval('items add fire')).exitCode).toBe(1);
    expect(lines.slice(2)).toEqual(['action', 'onError too hot', 'interceptor too hot']);
  });

  test('the hooks are around the whole of a stream', async () => {
    const { program, lines } = shop();
    expect((await program.find('items watch')).streams).toBe(true);
    expect((await program.eval('items watch')).result).toEqual([1]);
    expect(lines.splice(0).slice(2)).toEqual(['streamed', 'after undefined']);
    await program.eval('items watch --fail');
    expect(lines.slice(2)).toEqual(['streamed', 'onError broke off', 'interceptor broke off']);
  });

  test('a subclass inherits, overrides and renames, and leaves its siblings alone', async () => {
    const { program, lines } = shop();
    expect((await program.eval('orders old')).result).toBe('base');
    expect(lines).toEqual(['resolve code', 'before {}', 'check', 'after base']);
    expect((await program.eval('items who-am-i')).result).toBe('items');
    expect((await program.eval('items new')).result).toBe('items');
    expect((await program.eval('items old')).ok).toBe(false);
    expect((await program.eval('orders add x')).ok).toBe(false);
  });

  test('they are ordinary commands', async () => {
    const { program } = shop();
    expect((await program.eval('items --all')).result).toBe('everything');
    expect((await program.eval('items twice --n 4')).result).toBe(8);
    expect((await program.eval('items twice --n 6')).error.code).toBe('invalid_result');
    expect(await program.help('items')).toMatch(/Keep the stock[\s\S]*Add an item/);
    expect((await program.find('items add')).config.mutation).toBe(true);
    expect(await program.check()).toEqual([]);
  });

  test.each([
    ['itmes', 'items'],
    ['items wacth', 'watch'],
    ['orders odl', 'old'],
  ])('"%s" is a RoutingError that suggests %s', async (line, meant) => {
    const { error } = await shop().program.eval(line);
    expect(error).toBeInstanceOf(RoutingError);
    expect(error.suggestions.join()).toContain(`"${meant}"`);
  });

  test('an instance that cannot be made is explained', async () => {
    const program = createProgram('app').extend(withControllers(classes, { resolve: () => {} }));
    expect((await program.eval('items')).error.message).toContain('resolve gave no Items');
    expect(() => withControllers([classes[0], classes[0]])).toThrow(
      'two controllers are named "items"',
    );
  });
});

test('tsyringe injects by type, and can replace the logger', async () => {
  const options = { experimentalDecorators: true, emitDecoratorMetadata: true, types: ['node'] };
  using compiled = await compile('injected', compilers['TypeScript 7'], options);
  const list = (env) => run(process.execPath, [compiled.file, 'users', 'list'], { env });
  expect(await list({})).toEqual({ code: 0, stdout: 'nobody\n', stderr: '' });
  expect((await list({ LOUD: '1' })).stdout).toBe('NOBODY\n');
});

test("the author's mistakes are named", async () => {
  class Plain {
    constructor(readonly needed) {}
    a() {}
    b() {}
  }
  const decorate = (decorator, key) => decorator(Plain.prototype, key, { value() {} });
  expect(() => withControllers([Plain])).toThrow('the class Plain, which has no @controller');
  expect(() => controller(Plain)).toThrow('@controller takes a name');
  expect(() => decorate(action, 'a')).toThrow('@action needs parentheses');
  expect(() => onBefore(Plain, 'a', { value() {} })).toThrow('neither static nor #private');
  controller('plain')(Plain);
  decorate(action(), 'a');
  const { error } = await createProgram('app')
    .extend(withControllers([Plain]))
    .eval('plain a');
  expect(error.message).toContain('withControllers needs { resolve }');
  decorate(action('a'), 'b');
  expect(() => withControllers([Plain])).toThrow('has the action "a" twice');
});
