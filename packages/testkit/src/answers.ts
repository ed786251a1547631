import { cancelled, PolyverbError, type Question } from '@polyverb/contracts';

/** The answer that stands for Ctrl+C. */
export const CANCEL: unique symbol = Symbol.for('polyverb.cancel');

/** Answers by field name, where a list is several tries, or all answers in the order of asking. */
export type Answers = Readonly<Record<string, unknown>> | readonly unknown[];

/** A multi-select's one answer is a list itself, so its tries are a list of lists. */
function triesOf(given: unknown, { kind }: Question): unknown[] {
  if (!Array.isArray(given)) return [given];
  const several =
    kind !== 'multiselect' || given.some((one) => Array.isArray(one) || one === CANCEL);
  return several ? [...given] : [given];
}

function unanswered({ name, message }: Question, refusal: string | undefined): PolyverbError {
  const why = refusal === undefined ? '' : `; the last one was refused: ${refusal}`;
  return new PolyverbError(`no answer is left for "${name}" (${message})${why}`, {
    code: 'unanswered',
    suggestions: ['Add one to the answers given to runCommand.'],
  });
}

/** Answers questions as a person would, trying again when an answer is refused. */
export function answering(answers: Answers): (question: Question) => Promise<unknown> {
  const inOrder = Array.isArray(answers) ? [...answers] : undefined;
  const byName = new Map(Object.entries(answers));
  const left = new Map<string, unknown[]>();
  return async (question) => {
    const { name } = question;
    const tries =
      inOrder ?? left.get(name) ?? (byName.has(name) ? triesOf(byName.get(name), question) : []);
    left.set(name, tries);
    let refusal: string | undefined;
    while (tries.length > 0) {
      const given = tries.shift();
      if (given === CANCEL) throw cancelled();
      const answer = given === undefined ? question.default : given;
      refusal = await question.validate?.(answer);
      if (refusal === undefined) return answer;
    }
    throw unanswered(question, refusal);
  };
}
