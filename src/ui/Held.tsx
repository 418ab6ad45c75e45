import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';

/** Leaves its children as they last were, `while` something more urgent is painted. */
export function Held(props: { while: unknown; children: ComponentChildren }): ComponentChildren {
  const last = useRef(props.children);
  // Preact skips an element that it has seen.
  if (!props.while) last.current = props.children;
  return last.current;
}
