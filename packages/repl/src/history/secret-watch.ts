import { type Command, holdsSecret, type Parsed } from '@polyverb/contracts';

/** Whether a line may hold the value of a `secret` field. */
export type Secrecy = 'secret' | 'doubtful' | 'clean' | 'clean if it works';

async function hasSecrets(command: Command): Promise<boolean> {
  if (command.fields.some(holdsSecret)) return true;
  for (const { name } of command.children()) {
    const child = await command.child(name);
    if (child && (await hasSecrets(child))) return true;
  }
  return false;
}

/** Tells which lines must not be kept. In doubt, a line is not. */
export class SecretWatch {
  readonly #root: Command;
  #found: Promise<boolean> | undefined;

  constructor(root: Command) {
    this.#root = root;
  }

  /** Whether any command takes a secret. A line that cannot be read may have been meant for that one. */
  #anywhere(): Promise<boolean> {
    this.#found ??= hasSecrets(this.#root).catch(() => true);
    return this.#found;
  }

  async judge(parsed: Parsed | undefined): Promise<Secrecy> {
    if (!parsed || parsed.error) return (await this.#anywhere()) ? 'doubtful' : 'clean';
    const { command, input, builtinOptions } = parsed;
    const secrets = command.fields.filter(holdsSecret);
    if (secrets.some(({ name }) => input[name] !== undefined)) return 'secret';
    // A built-in may be given the words of another command: `help login hunter2`.
    if (secrets.length === 0 && !command.builtin) return 'clean';
    // A secret that was typed in another field's place makes the line fail, unless help answers.
    return builtinOptions.help && Object.keys(input).length > 0 ? 'doubtful' : 'clean if it works';
  }
}
