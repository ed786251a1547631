import { AsyncLocalStorage } from 'node:async_hooks';
import {
  type CallToolResult,
  Client,
  type ElicitResult,
  type RequestOptions,
  StreamableHTTPClientTransport,
  type Tool,
  type Transport,
} from '@modelcontextprotocol/client';
import { type ActionContext, cancelled } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import manifest from '../../package.json' with { type: 'json' };
import { fillForm } from '../commands/forms.ts';
import { callAsTask } from './tasks.ts';

/** A call may take as long as it likes: the command's own `timeout` is the limit. */
const FOR_EVER = 2 ** 31 - 1;

/** Some servers of the 2025 revision never answer a request that they do not know. */
const PROBE_ON_STDIO = 10_000;

interface Call {
  readonly ctx: ActionContext;
  readonly input: Record<string, unknown>;
  readonly stop: AbortController;
  /** The last of its forms. They are put one at a time. */
  asking: Promise<unknown>;
}

/** One handshake with a server, and the calls that follow it. */
export class Session {
  readonly client: Client;
  readonly transport: Transport;
  readonly #calls = new Set<Call>();
  readonly #current = new AsyncLocalStorage<Call>();

  constructor(transport: Transport, mode: 'auto' | 'legacy') {
    this.transport = transport;
    const probe = 'pid' in transport ? { timeoutMs: PROBE_ON_STDIO } : undefined;
    this.client = new Client(
      { name: 'polyverb', version: manifest.version },
      {
        capabilities: { elicitation: { form: {} } },
        versionNegotiation: { mode, probe },
        listMaxPages: 1000,
        logger: {},
      },
    );
    this.client.setRequestHandler('elicitation/create', ({ params }, { mcpReq }) =>
      this.#ask(params, mcpReq.signal),
    );
  }

  /** In 2025 a form does not say which call it is for, and it must not reach another's caller. */
  #caller(): Call | undefined {
    if (this.client.getProtocolEra() === 'modern') return this.#current.getStore();
    return this.#calls.size === 1 ? [...this.#calls][0] : undefined;
  }

  async #ask(form: { message: string }, withdrawn: AbortSignal): Promise<ElicitResult> {
    const call = this.#caller();
    if (!call) return { action: 'cancel' };
    const signal = AbortSignal.any([withdrawn, call.stop.signal, call.ctx.signal]);
    const answer = call.asking
      .then(() => fillForm(call, form, signal))
      .catch((error): ElicitResult => {
        if (!withdrawn.aborted) call.stop.abort(error);
        return { action: 'cancel' };
      });
    call.asking = answer;
    return answer;
  }

  async call(
    ctx: ActionContext,
    tool: Tool,
    input: Record<string, unknown>,
  ): Promise<CallToolResult> {
    const call = { ctx, input, stop: new AbortController(), asking: Promise.resolve() };
    const signal = AbortSignal.any([ctx.signal, call.stop.signal]);
    const options: RequestOptions = {
      signal,
      timeout: FOR_EVER,
      onprogress: ({ message, progress, total }) =>
        ctx.progress.update({ message: message && printableLine(message), progress, total }),
    };
    const params = { name: tool.name, arguments: input };
    // A result is passed on as it is, since a stored output schema may be out of date.
    const toolDefinition = { ...tool, outputSchema: undefined };
    this.#calls.add(call);
    try {
      return await this.#current.run(call, () =>
        tool.execution?.taskSupport === 'required'
          ? callAsTask(this.client, params, options)
          : this.client.callTool(params, { ...options, toolDefinition }),
      );
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      this.#calls.delete(call);
      // A form that is still open has lost its purpose.
      call.stop.abort(cancelled());
    }
  }

  async close(): Promise<void> {
    const { transport, client } = this;
    if (transport instanceof StreamableHTTPClientTransport) {
      const timer = setTimeout(() => transport.close(), 1000);
      await transport.terminateSession().catch(() => {});
      clearTimeout(timer);
    }
    await client.close();
    await transport.close();
  }
}
