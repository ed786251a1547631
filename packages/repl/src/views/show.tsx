import type { ActionContext } from '@polyverb/contracts';
import { render, useStdout } from 'ink';
import { createContext, type ReactElement, type ReactNode, Suspense, useContext } from 'react';
import { Boundary } from './boundary.ts';
import { connect } from './invocation.ts';
import { isStrayHook, otherReact } from './other-react.ts';
import { onStage, type Stage } from './stages.ts';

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

/** Ink has one option for the stream that it draws on and the one that views see, and no provider. */
function Outlet({ stage, children }: { stage: Stage; children: ReactNode }): ReactNode {
  const given = useStdout();
  if (stage.stdout) Object.assign(given, { stdout: stage.stdout });
  return children;
}

/** Renders a view until it is over. It gives what the view passed to `exit`, or else its last frame. */
export function show(view: ReactElement, ctx: ActionContext): Promise<unknown> {
  return onStage(ctx, (stage) => play(view, ctx, stage));
}

async function play(view: ReactElement, ctx: ActionContext, stage: Stage): Promise<unknown> {
  ctx.signal.throwIfAborted();
  connect(useScope);
  let cutShort = false;
  let failure: { error: unknown } | undefined;
  // React may still be committing, the first frame included.
  const end = (): void => queueMicrotask(() => instance.unmount());
  const fail = (error: unknown): void => {
    if (wantsKeys(error)) cutShort = true;
    else failure ??= { error: isStrayHook(error) ? otherReact() : error };
    end();
  };
  const instance = render(
    <Boundary onError={fail} onStill={end}>
      <InvocationScope value={ctx}>
        <Outlet stage={stage}>
          <Suspense>{view}</Suspense>
        </Outlet>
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
  const frame = stage.close(cutShort);
  if (failure) throw failure.error;
  if (value !== undefined) return value;
  // `undefined` would pass the element itself on.
  return frame ?? '';
}
