import {
  type Builder,
  type Command,
  didYouMean,
  quote,
  type Runtime,
  ValidationError,
} from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { bash } from './bash.ts';
import { fish } from './fish.ts';
import { powershell } from './powershell.ts';
import { zsh } from './zsh.ts';

/** A shell that there is a completion script for. */
export type Shell = 'bash' | 'zsh' | 'fish' | 'powershell';

const SCRIPTS = { bash, zsh, fish, powershell };
const SHELLS = Object.keys(SCRIPTS) as [Shell, ...Shell[]];

const invocationOf = ({ name, positionals }: Command): string =>
  `${name} ${positionals.length > 0 ? '--' : ''}completion`;

function detect(root: Command, env: Runtime['env']): Shell {
  const [, name] = /(?:^|[/\\])(bash|zsh|fish|pwsh|powershell)[^/\\]*$/.exec(env.SHELL ?? '') ?? [];
  if (name === 'pwsh' || (!env.SHELL && env.PSModulePath)) return 'powershell';
  if (name) return name as Shell;
  const cause = env.SHELL ? `SHELL is ${quote(env.SHELL)}` : 'SHELL is not set';
  throw new ValidationError(`cannot tell which shell the script is for: ${cause}`, {
    suggestions: [`Name one of ${SHELLS.join(', ')}, as in "${invocationOf(root)} bash".`],
  });
}

/** The script for a shell, or else for the one that the environment names. */
export function scriptFor(root: Command, wanted: Shell | undefined, env: Runtime['env']): string {
  const shell = wanted ?? detect(root, env);
  if (!SHELLS.includes(shell)) {
    const message = `the shell must be one of ${SHELLS.join(', ')} (got ${quote(shell)})`;
    throw new ValidationError(message, { suggestions: didYouMean(String(shell), SHELLS) });
  }
  // `my-app` and `my_app` must not share a function.
  const id = root.name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}_`);
  return `${SCRIPTS[shell](root.name, `_${id}_complete`)}\n`;
}

/** Defines the built-in `completion [shell]`. */
export function completionCommand(builder: Builder, root: Command): Builder {
  const run = invocationOf(root);
  const shell = field.enum(SHELLS).optional().describe('The shell, if not the one in $SHELL');
  return builder
    .configure({
      examples: [
        { description: 'For bash, add to ~/.bashrc', command: `eval "$(${run} bash)"` },
        { description: 'For zsh, add to ~/.zshrc', command: `eval "$(${run} zsh)"` },
        {
          description: 'For fish, run once',
          command: `${run} fish > ~/.config/fish/completions/${root.name}.fish`,
        },
        {
          description: 'For PowerShell, add to $PROFILE',
          command: `${run} powershell | Out-String | Invoke-Expression`,
        },
      ],
    })
    .arguments({ shell }, { positional: ['shell'] })
    .action((args, ctx) => scriptFor(root, args.shell, ctx.runtime.env));
}
