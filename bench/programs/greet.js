// The job that every server and warm measure does.
import * as z from 'zod';

export const schema = z.object({
  name: z.string(),
  times: z.number().default(1),
  loud: z.boolean().default(false),
});

export function greet({ name, times, loud }) {
  const text = Array(times).fill(`Hello ${name}`).join(' ');
  return loud ? text.toUpperCase() : text;
}

export const input = { name: 'Ada', times: 2, loud: true };
export const expected = 'HELLO ADA HELLO ADA';
