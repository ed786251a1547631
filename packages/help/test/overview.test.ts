import { createProgram, defineCommand, field, withConfig } from 'polyverb';
import { expect, test } from 'vitest';

const server = (c) =>
  c
    .arguments(
      { root: field.string().optional(), port: field.integer().optional().describe('Where') },
      { positional: ['root'] },
    )
    .action(() => {});

const site = (builtins) =>
  createProgram('site', { builtins })
    .configure({ defaultCommand: 'dev', version: '1.0.0' })
    .globals({ mode: field.string().optional() })
    .command('dev', server)
    .command(['copy', 'cp'], (c) =>
      c
        .configure({ description: 'Copy files' })
        .arguments(
          { to: field.string(), files: field.array(field.string()) },
          { positional: ['to', '...files'] },
        )
        .action(() => {}),
    );

test("the root shows positionals, its default command's options, a header and a footer", async () => {
  const program = site(false).configure({ header: '\n  /\\  Site\n /__\\\n', footer: 'Bye <b>' });
  expect(await program.help()).toMatchInlineSnapshot(`
    "  /\\  Site
     /__\\

    Usage: site [command] [options]

    Commands:
      dev [root]                [default]
      copy, cp <to> <files...>  Copy files

    Arguments of dev:
      [root]

    Options of dev:
      --port <integer>  Where

    Global options:
      --mode <string>

    Built-in options:
      -h/--help, --version

    Run "site <command> --help" for more on a command.

    Bye <b>"
  `);
  expect(await program.help('dev')).not.toMatch(/Site|Bye/);
  expect(await program.help('', { surface: 'mcp' })).not.toMatch(/Site|Bye|root/);
  expect(await program.help('', { format: 'html' })).toMatch(/Site.*Bye &lt;b&gt;/s);
  expect(await program.help('', { format: 'markdown' })).toMatch(/Site.*Bye \\<b\\>/s);
});

test("the standard built-ins take a few lines, and an extension's are explained", async () => {
  const text = await site().extend(withConfig()).help();
  const builtins = text.split('\n\n').filter((block) => block.startsWith('Built-in'));
  expect(builtins.join('\n').split('\n').length).toBeLessThanOrEqual(5);
  expect(builtins.join()).toMatch(/completion.*--json/s);
  expect(text).toMatch(/--config <file> +Read settings/);
  expect(await site().help('', { detail: 'full' })).toMatch(/--json +Print the result/);
});

test('a default command is followed through groups and lazy modules', async () => {
  const program = createProgram('app')
    .configure({ defaultCommand: 'web' })
    .command('web', (c) =>
      c
        .configure({ defaultCommand: 'dev' })
        .lazy('dev', {}, async () => ({ default: defineCommand(server) })),
    );
  expect(await program.help()).toMatch(/Options of web dev:\n +--port/);
});

test('a hidden default command stays hidden', async () => {
  const program = site().command('dev', (c) => c.configure({ hidden: true }));
  expect(await program.help()).not.toMatch(/dev|port/);
});

test("a subcommand that cannot be built does not hide its parent's help", async () => {
  const program = site().command('dev', () => {});
  expect(await program.help()).toContain('copy, cp <to> <files...>');
});
