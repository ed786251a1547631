import { createProgram, field } from 'polyverb';

await createProgram('count')
  .arguments({ lines: field.stream() }, { stdin: 'lines' })
  .action(async ({ lines }) => {
    let bytes = 0;
    for await (const line of lines) bytes += line.length + 1;
    return JSON.stringify({ bytes, peak: process.resourceUsage().maxRSS * 1024 });
  })
  .cli();
