import type { ActionContext, Builder } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { NOTHING, type Offer } from '../engine/offer.ts';
import { suggest } from '../engine/suggest.ts';
import { splitAtEnd } from '../line/words.ts';
import { REPLIES } from './replies.ts';
import { leadingVariable } from './variables.ts';

interface Request {
  readonly shell: keyof typeof REPLIES;
  /** The command as it was typed, from the program's name to the cursor. */
  readonly line: string;
  readonly word: string;
  readonly action: string;
}

/**
 * Defines the built-in that the scripts call. People save those scripts, so what they send and what
 * they expect must keep its meaning.
 */
export function requestCommand(builder: Builder): Builder {
  return builder
    .arguments(
      {
        shell: field.enum(['bash', 'zsh', 'fish', 'powershell']),
        line: field.string(),
        word: field.string().default(''),
        action: field.string().default(''),
      },
      { positional: ['shell'] },
    )
    .action(async (request, ctx) => {
      // Written directly, since no `format` of the program may change it.
      await ctx.runtime.output(await answer(request, ctx));
    });
}

async function answer(request: Request, ctx: ActionContext): Promise<string> {
  const { shell } = request;
  // Windows PowerShell garbles the quotes in an argument.
  const line = shell === 'powershell' ? fromBase64(request.line) : request.line;
  const { before, last } = splitAtEnd(line, shell);
  const words = before.flatMap(({ text, redirected }) => (redirected ? [] : text));
  const program = words.findIndex((word) => !/^\w+=/.test(word));
  const interrupted = new Promise<Offer>((resolve) =>
    ctx.signal.addEventListener('abort', () => resolve(NOTHING)),
  );
  const offer: Offer = last.redirected
    ? { ...NOTHING, typed: last.text, paths: 'file' }
    : await Promise.race([
        suggest(ctx.command.root, words.slice(program + 1), last.text),
        interrupted,
      ]);
  const { cwd, env } = ctx.runtime;
  const written = line.slice(last.start);
  const home = written.startsWith('~') ? (env.HOME ?? env.USERPROFILE) : undefined;
  const variable = offer.paths && leadingVariable(offer.typed, written, env);
  return REPLIES[shell](offer, { ...request, written, cwd, home, variable });
}

function fromBase64(text: string): string {
  return new TextDecoder().decode(Uint8Array.from(atob(text), (char) => char.charCodeAt(0)));
}
