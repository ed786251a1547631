import * as z from 'zod';

const schema = z.object({
  name: z.string().describe('Who to greet'),
  times: z.number().default(1).describe('How often'),
  loud: z.boolean().default(false).describe('In capitals'),
});
const [, name, , times, loud] = process.argv.slice(2);
const args = schema.parse({ name, times: Number(times), loud: loud === '--loud' });
const text = Array(args.times).fill(`Hello ${args.name}`).join(' ');
console.log(args.loud ? text.toUpperCase() : text);
