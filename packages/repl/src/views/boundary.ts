import { Static } from 'ink';
import { Component, type ReactNode, Suspense } from 'react';

/** The little that is read of React's own tree. */
interface Fiber {
  readonly elementType?: unknown;
  readonly child?: Fiber | null;
  readonly sibling?: Fiber | null;
  readonly memoizedState?: unknown;
  readonly updateQueue?: { readonly lastEffect?: unknown } | null;
  readonly stateNode?: { readonly componentDidMount?: unknown } | null;
}

function mayChange(fiber: Fiber): boolean {
  const { elementType, memoizedState, updateQueue, stateNode } = fiber;
  if (elementType === Suspense && memoizedState) return true;
  if (elementType !== Static && (updateQueue?.lastEffect || stateNode?.componentDidMount)) {
    return true;
  }
  for (let child = fiber.child; child; child = child.sibling) if (mayChange(child)) return true;
  return false;
}

interface Props {
  readonly children: ReactNode;
  /** Called in place of Ink's own report, which prints a stack and source code. */
  onError(error: unknown): void;
  /** Called if the view, once drawn, has nothing that could change it. */
  onStill(): void;
}

/** Stands around a view, and tells when it has failed or has no reason to stay. */
export class Boundary extends Component<Props, { failed: boolean }> {
  override state: { failed: boolean } = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidMount(): void {
    // React has no public way to ask. Should this field go, every view counts as a live one.
    const { child } = (this as { _reactInternals?: Fiber })._reactInternals ?? {};
    if (child && !mayChange(child)) this.props.onStill();
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}
