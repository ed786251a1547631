// Counts a document's commands, and those whose schema ajv compiles. It makes no request.
import assert from 'node:assert';
import { createRequire } from 'node:module';
import { createProgram } from 'polyverb';
import { fromOpenApi } from 'polyverb/openapi';

const [document] = process.argv.slice(2);
const beside = createRequire(document);
const ajv = beside('ajv-formats')(new (beside('ajv/dist/2020.js'))({ logger: false }));

const program = createProgram('github').extend(await fromOpenApi(document));
assert.deepEqual(await program.check(), []);

const all = (command) => [command, ...command.commands.flatMap(all)];
const commands = all(await program.manifest()).filter(({ runnable }) => runnable);
const compiled = commands.filter(({ inputSchema }) => {
  try {
    return ajv.compile(inputSchema);
  } catch {
    return false;
  }
});
console.log(JSON.stringify({ commands: commands.length, compiled: compiled.length }));
