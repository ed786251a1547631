import { createProgram } from 'polyverb';
import { fromOpenApi } from 'polyverb/openapi';

const [baseUrl, document, ...argv] = process.argv.slice(2);
await createProgram('github')
  .extend(await fromOpenApi(document, { baseUrl }))
  .cli({ runtime: { argv } });
