import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from '@polyverb/client';
import { fromMcp } from '@polyverb/connect';
import { PolyverbError } from '@polyverb/core';
import { stringifyJson } from '@polyverb/core/json';
import { withJobs } from '@polyverb/jobs';
import { mcp } from '@polyverb/mcp';
import { fromOpenApi } from '@polyverb/openapi';
import { serve } from '@polyverb/serve';
import { createProgram } from 'polyverb';
import { converse } from '../../packages/ai/test/mock-model.ts';
import { connect, overHttp, texts } from '../../packages/mcp/test/support.ts';
import { listeningWith } from './servers.ts';

export const SURFACES = [
  'cli',
  'run',
  'job',
  'mcp',
  'get',
  'post',
  'client',
  'ai',
  'openapi',
  'connect',
];

const asJson = (value) => JSON.parse(stringifyJson(value));

/** An input as the pairs that long options and a query both take. */
function pairsOf(input) {
  const text = (value) =>
    typeof asJson(value) === 'string' ? asJson(value) : stringifyJson(value);
  return Object.entries(input).flatMap(([name, value]) =>
    [value].flat().map((one) => [name, text(one)]),
  );
}

/** `--name value`, or `--name=value` where the value could be taken for an option or a positional. */
const wordsOf = ([name, text]) =>
  /^(-|true$|false$)/.test(text) ? [`--${name}=${text}`] : [`--${name}`, text];

/** The caller that a user's name stands for as a token: `ada+read+write` has two scopes. */
export function callerOf(user) {
  const [subject, ...scopes] = user.split('+');
  return { subject, scopes };
}

const headersOf = (user) => ({ 'x-user': user, authorization: `Bearer ${user}` });

/** How a call to a typed function went. */
const settled = (call) =>
  call
    .then((result) => (result?.[Symbol.asyncIterator] ? Array.fromAsync(result) : result))
    .then(
      (result) => ({ result: asJson(result) }),
      ({ code }) => ({ error: code }),
    );

/**
 * Opens a program on every surface. Each is a function of a path, an input and a user, who becomes
 * the context and the token. It gives `{ result, printed }`, or `{ error }` with the code.
 */
export async function openSurfaces(program) {
  const serverOutput = [];
  const runtime = { output: (text) => serverOutput.push(text), error() {} };
  const context = ({ headers }) => ({ user: headers.get('x-user') });
  const rest = await listeningWith(serve, program, { context, runtime });
  const tools = await listeningWith(mcp, program, { context, runtime });

  const store = join(mkdtempSync(join(tmpdir(), 'parity-')), 'jobs.sqlite');
  const working = program.extend(
    withJobs({ store, context: ({ auth }) => ({ user: auth.subject }) }),
  );
  const queue = await (await working.find('')).service('jobs').open(working);
  queue.work({ concurrency: 100 });

  const request = async (path, query, user, init) => {
    const url = `${rest.url}/${path.replaceAll(' ', '/')}${query}`;
    const headers = {
      ...headersOf(user),
      'content-type': 'application/json',
      accept: 'application/json',
    };
    const { ok, result, error } = await (await fetch(url, { ...init, headers })).json();
    return ok ? { result } : { error };
  };

  const documents = new Map();
  /** The program, read back through its own document, which lists what the user's scopes allow. */
  const readBack = async (user) => {
    const headers = headersOf(user);
    const scopes = callerOf(user).scopes.join();
    if (!documents.has(scopes)) {
      documents.set(
        scopes,
        fetch(`${rest.url}/_openapi`, { headers }).then((reply) => reply.json()),
      );
    }
    const options = { baseUrl: rest.url, headers };
    return createProgram('client').extend(await fromOpenApi(await documents.get(scopes), options));
  };

  const surfaces = {
    async cli(path, input, user, own) {
      const argv = [...path.split(' '), '--json', ...pairsOf(input).flatMap(wordsOf)];
      const [stdout, stderr] = [[], []];
      const output = (text) => stdout.push(text);
      const error = (text) => stderr.push(text);
      const options = { context: { user }, runtime: { output, error, stdin: undefined } };
      const { ok } = await program.eval(argv, { ...options, surface: 'cli', print: true });
      if (!ok) return { error: JSON.parse(stderr.at(-1)).error.code };
      own.output(stderr.join(''));
      return { result: JSON.parse(stdout.join('')) };
    },
    run: (path, input, user, own) =>
      settled(program.run(path, input, { context: { user }, runtime: own })),
    async job(path, input, user, own) {
      const options = { context: { user }, auth: callerOf(user), encoding: 'typed' };
      const { outcome, job } = await queue.start(path, input, options);
      const { ok, result, error } = job ? await queue.wait(job.id) : outcome;
      if (!ok) return { error: error.code };
      for (const { stream, text } of await working.run('jobs logs', { id: job.id })) {
        if (stream === 'stdout') own.output(text);
      }
      return { result: asJson(result) };
    },
    client: (path, input, user) =>
      settled(createClient(rest.url, { headers: headersOf(user) }).run(path, input)),
    async mcp(path, input, user, own) {
      const requestInit = { headers: headersOf(user) };
      const client = await connect(overHttp(tools.url, { requestInit }));
      const reply = await client.call(path.replaceAll(' ', '_'), asJson(input)).catch((error) => {
        if (!error.requiredScope) throw error;
        return { isError: true, _meta: { 'polyverb/error': { code: 'insufficient_scope' } } };
      });
      await client.close();
      if (reply.isError) return { error: reply._meta['polyverb/error'].code };
      const [text, printed] = texts(reply);
      if (printed) own.output(`${printed}\n`);
      return { result: reply.structuredContent ?? JSON.parse(text) };
    },
    get: (path, input, user) => request(path, `?${new URLSearchParams(pairsOf(input))}`, user),
    post: (path, input, user) =>
      request(path, '', user, { method: 'POST', body: stringifyJson(input) }),
    async ai(path, input, user, own) {
      const auth = callerOf(user);
      const offered = await program.tools({ context: { user }, auth, runtime: own });
      if (!offered[path.replaceAll(' ', '_')]) return { error: 'not offered' };
      const call = [path.replaceAll(' ', '_'), stringifyJson(input)];
      const { result } = await converse('7', offered, [call]);
      const { output, error } = result.steps[0].content.at(-1);
      return error instanceof PolyverbError ? { error: error.code } : { result: output };
    },
    async connect(path, input, user, own) {
      const commands = await fromMcp({ url: tools.url, headers: headersOf(user) });
      const { ok, result, error } = await createProgram('client')
        .extend(commands)
        .invoke(path.replaceAll(' ', '-'), asJson(input), { runtime: own });
      await commands.close();
      return ok ? { result } : { error: error.code };
    },
    async openapi(path, input, user) {
      const { ok, result, error } = await (await readBack(user)).invoke(path, asJson(input));
      return ok ? { result } : { error: error.code };
    },
  };

  return {
    serverOutput,
    async call(surface, path, input = {}, user = 'ada') {
      let printed = '';
      const own = { output: (text) => (printed += text), error() {} };
      const reply = await surfaces[surface](path, input, user, own);
      return printed ? { ...reply, printed } : reply;
    },
    close: () => Promise.all([rest.stop(), tools.stop(), queue.close()]),
  };
}
