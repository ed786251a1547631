import type { InvocationContext } from '@polyverb/contracts';
import { paint, printable, usesColor } from '@polyverb/lib-text';

/** Text that ends in a line break. */
export function line(text: string): string {
  return text.endsWith('\n') ? text : `${text}\n`;
}

/** Values as `console.log` would join them. */
export function message(values: readonly unknown[]): string {
  if (values.length === 1 && typeof values[0] === 'string') return values[0];
  const util = globalThis.process?.getBuiltinModule?.('node:util');
  return util ? util.format(...values) : values.map(String).join(' ');
}

/** An `error:` or `warning:` line for stderr, with no secret and no control character in it. */
export function label(ctx: InvocationContext, kind: 'error' | 'warning', text: string): string {
  const prefix = usesColor(ctx.runtime, 'error')
    ? paint(`${kind}:`, 'bold', kind === 'error' ? 'red' : 'yellow')
    : `${kind}:`;
  return line(`${prefix} ${printable(ctx.redact(text))}`);
}
