import { existsSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createProgram, field, withProgress } from 'polyverb';
import { wrap } from 'polyverb/node';
import { useInvocation, withInk } from 'polyverb/repl';
import * as z from 'zod';

/** The test creates this file once it has seen what it waits for. */
async function gate(signal) {
  while (!existsSync('gate')) await sleep(10, undefined, { signal });
  rmSync('gate');
}

const ask = (ctx, kind, message) =>
  ctx.command.service('prompter').ask(ctx, { name: 'answer', kind, message });

/** Its keys: `?` asks, `s` spins, `l` logs, `e` lends the terminal to a child, and `q` leaves. */
async function view(height = 1) {
  const { createElement: h, Text, useApp, useInput, useState } = await import('polyverb/ink');
  const { spawnSync } = await import('node:child_process');
  const child = () =>
    spawnSync('sh', ['-c', 'echo child?; read x; echo "got $x"'], { stdio: 'inherit' });
  return h(() => {
    const ctx = useInvocation();
    const { exit, suspendTerminal } = useApp();
    const [last, setLast] = useState('nothing');
    useInput((key) => {
      if (key === 'q') exit();
      else if (key === '?') ask(ctx, 'text', 'Name?').then(setLast);
      else if (key === 's') ctx.out.spinner('Working').succeed('Worked');
      else if (key === 'l') console.log('logged');
      else if (key === 'e') suspendTerminal(child);
      else setLast(key);
    });
    const above = Array.from({ length: height - 1 }, (_, row) => `row ${row} ${last}\n`);
    return h(Text, null, `${above.join('')}view has ${last}`);
  });
}

async function converse(program) {
  for await (const _ of program.repl({ greeting: false, hint: false }));
}

const program = createProgram('app')
  .extend(withInk())
  .command('prompt', (c) =>
    c.action(async (_, ctx) => JSON.stringify(await ask(ctx, 'text', 'Name?'))),
  )
  .command('view', (c) =>
    c.arguments({ height: field.integer().default(1) }).action(({ height }) => view(height)),
  )
  .command('indicator', (c) =>
    c.action(async (_, ctx) => {
      const spinner = ctx.out.spinner('Working');
      await gate(ctx.signal);
      spinner.succeed('Worked');
    }),
  )
  .command('session', (c) => c.action((_, ctx) => converse(ctx.program)))
  .command('own-ink', (c) =>
    c.action(async (_, ctx) => {
      const { createElement: h, render, Text, useApp, useInput } = await import('polyverb/ink');
      const Own = () => {
        useInput(useApp().exit);
        return h(Text, null, 'press a key');
      };
      await ask(ctx, 'text', 'Name?');
      return `pressed ${await render(h(Own)).waitUntilExit()}`;
    }),
  )
  .command('wipe', (c) =>
    c.action(async (_, ctx) => {
      const spinner = ctx.out.spinner('Working');
      await gate(ctx.signal);
      spinner.stop();
      return (await ask(ctx, 'confirm', 'Delete them all?')) ? 'DELETED' : 'kept';
    }),
  )
  .command('checked', (c) =>
    c
      .arguments(z.object({ name: z.string().refine(() => sleep(600_000, true)) }), {
        interactive: true,
      })
      .action(() => 'the action ran'),
  )
  .command('spinning-wrapped', (c) =>
    c
      .extend(withProgress({ message: { progress: 'Outer', success: 'Outer done' } }))
      .action(
        wrap({ command: 'sh', args: ['-c', 'sleep 0.3; echo child?; read x; echo "got $x"'] }),
      ),
  )
  .command('steps', (c) =>
    c.arguments({ names: field.array(field.string()) }, { positional: ['...names'] }).action(steps),
  )
  .command('spinning', (c) =>
    c
      .extend(withProgress({ message: { progress: 'Outer', success: 'Outer done' } }))
      .arguments({ names: field.array(field.string()) }, { positional: ['...names'] })
      .action(steps),
  );

async function steps({ names }, { program, signal }) {
  for (const name of names)
    await program.eval(name, { print: true, surface: 'cli', interactive: true, signal });
}

await program.cli();
