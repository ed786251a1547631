import { runCommand } from '@polyverb/testkit';
import { createProgram } from 'polyverb';
import { describe, expect, test } from 'vitest';
import { libraries } from './libraries.ts';

// biome-ignore format: a row per case
const accepted = [
  ['negative number as a positional', {n: 'number'}, {positional: ['n']}, '-7', {n: -7}],
  ['negative number as a value', {offset: 'number'}, {}, '--offset -1.5', {offset: -1.5}],
  ['value that starts with a dash', {label: 'string'}, {}, '--label -draft', {label: '-draft'}],
  ['text after = is literal', {pass: 'string[]'}, {}, '--pass=--fast', {pass: ['--fast']}],
  ['words after -- are positionals', {files: 'string[]', force: 'boolean?'}, {positional: ['...files']}, 'a -- --force', {files: ['a', '--force']}],
  ['empty value', {prefix: 'string'}, {}, '--prefix=', {prefix: ''}],
  ['leading zeros stay', {zip: 'string'}, {positional: ['zip']}, '00501', {zip: '00501'}],
  ['a short hash is not a float', {rev: 'string'}, {}, '--rev 52e9104', {rev: '52e9104'}],
  ['a boolean leaves the next word', {quiet: 'boolean?', cmd: 'string'}, {positional: ['cmd']}, '--quiet false', {quiet: true, cmd: 'false'}],
  ['boolean word', {force: 'boolean?'}, {}, '--force=no', {force: false}],
  ['negation', {cache: 'boolean?'}, {}, '--no-cache', {cache: false}],
  ['custom negation', {local: 'boolean?'}, {fields: {local: {negative: 'remote'}}}, '--remote', {local: false}],
  ['absent required boolean', {force: 'boolean'}, {}, '', {force: false}],
  ['cluster ending in a value', {verbose: 'boolean?', port: 'number'}, {fields: {verbose: {flags: 'v'}, port: {flags: 'p'}}}, '-vp 8080', {verbose: true, port: 8080}],
  ['counted flag', {verbose: 'number?'}, {fields: {verbose: {flags: 'v', count: true}}}, '-vvv', {verbose: 3}],
  ['last scalar wins', {env: 'string'}, {}, '--env=dev --env=prod', {env: 'prod'}],
  ['an array takes one value each time', {tag: 'string[]', dir: 'string'}, {positional: ['dir']}, '--tag web site', {tag: ['web'], dir: 'site'}],
  ['bracket list', {tags: 'string[]'}, {}, '--tags=[a,b]', {tags: ['a', 'b']}],
  ['variadic in the middle', {cmd: 'string', files: 'string[]', out: 'string'}, {positional: ['cmd', '...files', 'out']}, 'cp a b dir', {cmd: 'cp', files: ['a', 'b'], out: 'dir'}],
  ['positional by name', {from: 'string', to: 'string'}, {positional: ['from', 'to']}, '--from a --to b', {from: 'a', to: 'b'}],
  ['acronym in a name', {useTLSCert: 'boolean?'}, {}, '--use-tls-cert', {useTLSCert: true}],
  ['enum in another case', {level: 'low|high'}, {}, '--level HIGH', {level: 'high'}],
  ['passthrough', {cmd: 'string', rest: 'string[]'}, {positional: ['cmd', '...rest'], passthrough: true}, 'grep -e x --help', {cmd: 'grep', rest: ['-e', 'x', '--help']}],
] as const;

// biome-ignore format: a row per case
const refused = [
  ['a declared option is not a value', {label: 'string', force: 'boolean?'}, {}, '--label --force', ['--label']],
  ['unsafe integer', {id: 'integer'}, {}, '--id 9007199254740993', ['--id']],
  ['number with a tail', {port: 'number'}, {}, '--port 80abc', ['--port', '80abc']],
  ['not a boolean word', {force: 'boolean?'}, {}, '--force=banana', ['--force', 'banana']],
  ['misspelt enum', {level: 'low|high'}, {}, '--level hihg', ['--level', 'high']],
  ['unknown option, with a suggestion', {verbose: 'boolean?', file: 'string?'}, {positional: ['file']}, '--verbos', ['--verbos', '--verbose']],
  ['spare positional', {name: 'string'}, {positional: ['name']}, 'Ada Lovelace', ['Lovelace']],
  ['prototype key', {name: 'string?'}, {}, '--toString', ['--toString']],
  ['all missing fields at once', {host: 'string', user: 'string'}, {}, '', ['--host', '--user']],
  ['exclusive options', {all: 'boolean?', id: 'string?'}, {exclusive: [['all', 'id']]}, '--all --id 7', ['--all', '--id']],
] as const;

describe.each(Object.entries(libraries))('with %s', (_, schemaOf) => {
  const run = (fields, meta, line) =>
    runCommand(
      createProgram('app')
        .arguments(schemaOf(fields), meta)
        .action((args) => args),
      line,
    );

  test.each(accepted)('reads: %s', async (_, fields, meta, line, args) => {
    const { exitCode, stderr, result } = await run(fields, meta, line);
    expect({ exitCode, stderr, result }).toEqual({ exitCode: 0, stderr: '', result: args });
  });

  test.each(refused)('refuses: %s', async (_, fields, meta, line, texts) => {
    const { exitCode, stderr, stdout } = await run(fields, meta, line);
    expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' });
    for (const text of texts) expect(stderr).toContain(text);
  });
});
