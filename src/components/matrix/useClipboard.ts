import { useEffect, useEffectEvent, type RefObject } from 'react';
import type { Block } from '../../core/basics/grid/axes.ts';
import type { BlockEditor } from './editor.ts';

/** While the focus is in the matrix or its footer, the clipboard's keys act on `target`. */
export function useClipboard(
  surface: RefObject<HTMLElement | null>,
  blocks: BlockEditor | undefined,
  target: (isOnCell: boolean) => Block | null,
): void {
  const onEvent = useEffectEvent((event: ClipboardEvent) => {
    const { type, clipboardData } = event;
    const focus = document.activeElement;
    if (!blocks || !clipboardData || !surface.current?.parentElement?.contains(focus)) return;
    const lines = target(focus?.getAttribute('role') === 'gridcell');
    if (!lines) return;
    if (type === 'paste') {
      const text = clipboardData.getData('text/plain');
      if (!text.trim()) return;
      blocks.paste(lines, text);
    } else {
      clipboardData.setData('text/plain', blocks.textOf(lines));
      if (type === 'cut') blocks.change(lines, 'clear');
    }
    event.preventDefault();
  });
  useEffect(() => {
    const listening = new AbortController();
    // The event's target follows the selected text and not the focus, so the window listens.
    for (const type of ['copy', 'cut', 'paste'] as const)
      addEventListener(type, (event) => onEvent(event), {
        capture: true,
        signal: listening.signal,
      });
    return () => listening.abort();
  }, []);
}
