import {
  type InputRequiredResult,
  inputRequired,
  inputResponse,
  ProtocolError,
  ProtocolErrorCode,
  type ServerContext,
} from '@modelcontextprotocol/server';
import {
  ActionError,
  type Command,
  type Field,
  type Gaps,
  holdsSecret,
  type InvocationContext,
  type PromptMeta,
  ValidationError,
  type ValueSource,
} from '@polyverb/contracts';
import { formField, readAnswer } from './form.ts';

/** What the one form of a round is called among the requests for input. */
const FORM = 'fields';

type Answers = Map<string, unknown>;

interface Wanted {
  readonly field: Field;
  /** Absent where it has to wait for a later round. */
  readonly prompt?: PromptMeta;
  /** Why its last answer was refused. */
  readonly problem?: string | undefined;
}

/** Whether a command has fields to ask for. */
export function isInteractive({ inputs }: Command): boolean {
  return inputs.some(({ meta }) => meta.interactive);
}

function invited({ inputs }: Command, field: Field): boolean {
  if (holdsSecret(field) || field.type === 'stream' || field.type === 'file') return false;
  return inputs.some(({ model, meta: { interactive } }) =>
    typeof interactive === 'object'
      ? interactive.includes(field.name)
      : interactive &&
        field.required &&
        !field.count &&
        model.fields.some(({ name }) => name === field.name),
  );
}

const indispensable = ({ required, type, count }: Field): boolean =>
  required && type !== 'boolean' && !count;

/** Where a call fails whatever the answers are, nobody should have to give them first. */
async function failsAnyway(
  gaps: Gaps,
  { command, input }: InvocationContext,
  wanted: readonly Wanted[],
): Promise<boolean> {
  const asked = new Set(wanted.map(({ field }) => field.name));
  if (gaps.missing().some((field) => indispensable(field) && !asked.has(field.name))) return true;
  for (const field of command.fields) {
    // A variant's field has its type only within that variant.
    const given = !field.variants && Object.hasOwn(input, field.name) ? input[field.name] : null;
    if (given !== null && (await gaps.check(field, given))) return true;
  }
  return false;
}

/**
 * Earlier rounds travel with the client, so any replica can take the next. They are not signed: they
 * hold only values that the client could as well send as arguments, and are checked like those.
 */
function readState(state: unknown): { answers: Answers; asked: string[] } {
  try {
    const { answers = [], asked = [] } = state === undefined ? {} : JSON.parse(String(state));
    return { answers: new Map(answers), asked: asked.map(String) };
  } catch {
    throw new ProtocolError(ProtocolErrorCode.InvalidParams, 'Invalid requestState');
  }
}

/**
 * One round of asking the client's user, as the last source of a call's values. Where it has more to
 * ask, it ends the call before the action, and leaves the question in `request`.
 */
export class Interview implements ValueSource {
  readonly name = 'prompt';
  readonly rank = 'prompt';
  request: InputRequiredResult | undefined;
  /** A field that was left blank has the answer `null`. */
  readonly #answers: Answers;
  readonly #declined: boolean;

  constructor({ mcpReq }: ServerContext) {
    const { answers, asked } = readState(mcpReq.requestState());
    const response = inputResponse(mcpReq.inputResponses, FORM);
    this.#answers = answers;
    this.#declined = response.kind === 'elicit' && response.action !== 'accept';
    if (response.kind !== 'elicit') return;
    for (const name of asked) answers.set(name, null);
    for (const [name, value] of Object.entries(response.content ?? {})) answers.set(name, value);
  }

  /** The answers so far, for a later round that asks something else. */
  get state(): string {
    return JSON.stringify({ answers: [...this.#answers] });
  }

  async read(gaps: Gaps, ctx: InvocationContext): Promise<void> {
    const { command } = ctx;
    if (this.#declined) {
      throw new ActionError('the user declined to answer, so nothing was done', {
        code: 'cancelled',
      });
    }
    const wanted = await this.#fill(gaps, command);
    if (wanted.length === 0 || (await failsAnyway(gaps, ctx, wanted))) return;
    this.request = this.#form(command, wanted);
    throw new ValidationError(
      wanted.map(({ field: { name } }) => ({
        path: [name],
        kind: 'missing',
        message: `${name} is being asked for`,
      })),
    );
  }

  /** Supplies the answers, and gives what is still wanted. Each can choose a variant or rule a field out. */
  async #fill(gaps: Gaps, command: Command): Promise<Wanted[]> {
    const wanted: Wanted[] = [];
    for (const field of gaps.missing().filter((one) => invited(command, one))) {
      const { name, prompt: given = {} } = field;
      // A question that is worked out from the other values has to wait for them.
      if (typeof given === 'function' && wanted.length > 0) {
        wanted.push({ field });
        continue;
      }
      const prompt = typeof given === 'function' ? await given({ ...gaps.values() }) : given;
      if (prompt === false || prompt.kind === 'password') continue;
      const value = readAnswer(field, this.#answers.get(name));
      const problem = value === undefined ? undefined : await gaps.check(field, value);
      if (value !== undefined && problem === undefined) {
        gaps.fill([{ field, value }]);
        return this.#fill(gaps, command);
      }
      if (problem || !this.#answers.has(name)) wanted.push({ field, prompt, problem });
    }
    return wanted;
  }

  #form({ fullName }: Command, all: readonly Wanted[]): InputRequiredResult {
    const wanted = all.filter(({ prompt }) => prompt);
    const problems = wanted.flatMap(({ field, problem }) =>
      problem ? `${field.name}${problem.startsWith('must') ? ' ' : ': '}${problem}` : [],
    );
    const form = inputRequired.elicit({
      message: [`"${fullName}" needs more from you.`, ...problems].join('\n'),
      requestedSchema: {
        type: 'object',
        properties: Object.fromEntries(
          wanted.map(({ field, prompt = {} }) => [field.name, formField(field, prompt)]),
        ),
        required: wanted.flatMap(({ field }) => (indispensable(field) ? field.name : [])),
      },
    });
    const asked = wanted.map(({ field }) => field.name);
    return inputRequired({
      inputRequests: { [FORM]: form },
      requestState: JSON.stringify({ answers: [...this.#answers], asked }),
    });
  }
}
