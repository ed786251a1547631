import type { Launch } from '@polyverb/contracts';
import { Redactor } from '@polyverb/lib-text';

/** Masks a launch's secrets, also where a text is taken line by line. */
export function redactorFor({ secrets }: Launch): Redactor {
  const redactor = new Redactor();
  redactor.add([
    secrets,
    secrets.map((secret) => secret.split('\n').filter((line) => line.length > 7)),
  ]);
  return redactor;
}
