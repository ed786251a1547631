import type { ActionContext } from '@polyverb/contracts';
import { render } from 'ink';
import { createContext, type ReactElement, Suspense, useContext } from 'react';
import { Boundary } from './boundary.ts';
import { connect } from './invocation.ts';
import { isStrayHook, otherReact } from './other-react.ts';
import { stageFor } from './stages.ts';

const InvocationScope = createContext<ActionContext | undefined>(undefined);
const useScope = (): ActionContext | undefined => useContext(InvocationScope);

/** A view that waits for keys where none can come has shown all that it will. */
const wantsKeys = (error: unknown): boolean =>
  String(Object(error).message).startsWith('Raw mode is not supported');

/** A view adds two listeners to the process, and a server may show any number of views at once. */
function allowListeners(more: number): void {
  const limit = process.getMaxListeners();
  if (limit > 0) process.setMaxListeners(Math.max(1, limit + more));
}

/** Renders a view until it is over. It gives what the view passed to `exit`, or else its last frame. */
export async function show(view: ReactElement, ctx: ActionContext): Promise<unknown> {
  ctx.signal.throwIfAborted();
  connect(useScope);
  const stage = stageFor(ctx);
  let failure: { error: unknown } | undefined;
  // React may still be committing, the first frame included.
  const end = (): void => queueMicrotask(() => instance.unmount());
  const fail = (error: unknown): void => {
    if (!wantsKeys(error)) failure ??= { error: isStrayHook(error) ? otherReact() : error };
    end();
  };
  const instance = render(
    <Boundary onError={fail} onStill={end}>
      <InvocationScope value={ctx}>
        <Suspense>{view}</Suspense>
      </InvocationScope>
    </Boundary>,
    stage.options,
  );
  allowListeners(2);
  const release = ctx.command.services.host?.divert('idle', end);
  ctx.signal.addEventListener('abort', end);
  const value = await instance.waitUntilExit().catch(fail);
  ctx.signal.removeEventListener('abort', end);
  release?.();
  allowListeners(-2);
  const frame = await stage.close();
  if (failure) throw failure.error;
  if (value !== undefined) return value;
  // `undefined` would pass the element itself on.
  return frame ?? '';
}
