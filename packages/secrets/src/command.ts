import {
  type ActionContext,
  ActionError,
  type Builder,
  didYouMean,
  type InvocationContext,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { reportRevealed } from '@polyverb/lib-process';
import { shownAs } from '@polyverb/lib-text';
import type { VaultFile } from './vault-file.ts';

const open = async (ctx: ActionContext): Promise<VaultFile> =>
  new (await import('./vault-file.ts')).VaultFile(ctx);

function noSuchSecret(name: string, secrets: ReadonlyMap<string, string>): ActionError {
  return new ActionError(`there is no secret ${quote(name)}`, {
    code: 'no_such_secret',
    suggestions: [
      ...didYouMean(name, secrets.keys()),
      'Run "polyverb secrets list" to see the names.',
    ],
  });
}

async function ask(ctx: ActionContext, name: string): Promise<string> {
  const { prompter } = ctx.command.services;
  if (!prompter?.canAsk(ctx)) return '';
  return String(
    await prompter.ask(ctx, { name: 'value', kind: 'password', message: `The value of ${name}` }),
  );
}

function set(command: Builder): Builder {
  const unseen = { hidden: true, secret: true };
  return command
    .configure({
      description: 'Store a secret, from a hidden prompt or from stdin',
      mutation: true,
      examples: ['polyverb secrets set API_KEY', 'polyverb secrets set API_KEY < key.txt'],
    })
    .arguments(
      {
        name: field.string().describe("The secret's name, such as API_KEY"),
        value: field.string().optional().meta(unseen),
        // Taken only to be refused without being shown, which an unexpected argument would be.
        words: field.array(field.string()).optional().meta(unseen),
      },
      { positional: ['name', '...words'], stdin: 'value' },
    )
    .action(async ({ name, value, words }, ctx) => {
      const how = 'Leave it out to be asked for it, or pipe it in.';
      if (words?.length || ctx.sources.value === 'argv' || name.includes('=')) {
        const message =
          "a secret is never taken from the command line, which the shell's history and other users can see";
        throw new ValidationError(message, { suggestions: [how] });
      }
      if (!/^[a-z_][\w.-]*$/i.test(name)) {
        throw new ValidationError(
          `<name> must start with a letter, and hold only letters, digits, "_", "." and "-" (got ${quote(name)})`,
        );
      }
      const secret = value === undefined ? await ask(ctx, name) : value.replace(/\r?\n$/, '');
      if (secret === '') {
        throw new ValidationError(`no value was given for ${name}`, {
          suggestions: ['Pipe it in, or run this in a terminal to be asked for it.'],
        });
      }
      await (await open(ctx)).update((secrets) => secrets.set(name, secret));
      return shownAs({ name, status: 'stored' }, `Stored ${name}`);
    });
}

/** Defines `set`, `get`, `list` and `remove` for the user's vault. No remote caller can reach them. */
export function secretsCommand(group: Builder): Builder {
  const named = { name: field.string().describe("The secret's name") };
  return group
    .configure({ expose: false })
    .command('set', set)
    .command('get', (c) =>
      c
        .configure({ description: "Print a secret's value", mutation: false })
        .arguments(named, { positional: ['name'] })
        .action(async ({ name }, ctx) => {
          const secrets = await (await open(ctx)).read();
          const value = secrets.get(name);
          if (value === undefined) throw noSuchSecret(name, secrets);
          // A routine masks what its steps get here, in this process or in a child.
          (ctx as InvocationContext).redactor.add(value);
          ctx.job?.nameSecret(name, value);
          reportRevealed(ctx.runtime.env, value, name);
          // Always one more line break, which is the one that `set` takes off.
          return value.endsWith('\n') && (ctx.runtime.format ?? 'text') === 'text'
            ? `${value}\n`
            : value;
        }),
    )
    .command(['list', 'ls'], (c) =>
      c
        .configure({ description: 'List the names of the secrets', mutation: false })
        .action(async (_args, ctx) => [...(await (await open(ctx)).read()).keys()].sort()),
    )
    .command(['remove', 'rm'], (c) =>
      c
        .configure({ description: 'Remove a secret', mutation: true })
        .arguments(named, { positional: ['name'] })
        .action(async ({ name }, ctx) => {
          await (await open(ctx)).update((secrets) => {
            if (!secrets.delete(name)) throw noSuchSecret(name, secrets);
          });
          return shownAs({ name, status: 'removed' }, `Removed ${name}`);
        }),
    );
}
