import { ActionError } from '@polyverb/contracts';

/** A template that cannot be read or filled in. */
export class TemplateError extends ActionError {
  constructor(message: string, suggestions: readonly string[] = []) {
    super(message, { code: 'template', suggestions });
  }
}
