import { useEffect, type RefObject } from 'react';

function covers(cover: Element, target: Element): boolean {
  const [one, other] = [cover.getBoundingClientRect(), target.getBoundingClientRect()];
  return (
    one.left < other.right &&
    other.left < one.right &&
    one.top < other.bottom &&
    other.top < one.bottom
  );
}

/** Gives a floating box `data-raised` while, without it, a child would cover the focused control. */
export function useClearOfFocus(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const box = ref.current;
    if (!box?.childElementCount) return;
    const place = (): void => {
      const focused = document.activeElement;
      if (!(focused instanceof HTMLElement) || box.contains(focused)) return;
      box.removeAttribute('data-raised');
      const isCovered = [...box.children].some((child) => covers(child, focused));
      box.toggleAttribute('data-raised', focused.tabIndex >= 0 && isCovered);
    };
    place();
    const listening = new AbortController();
    for (const event of ['focusin', 'scroll', 'resize'])
      addEventListener(event, place, { signal: listening.signal });
    return () => listening.abort();
  });
}
