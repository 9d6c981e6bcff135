import { useEffect } from 'react';

function controlOf({ target }: Event): string | undefined {
  const control = target instanceof Element && target.closest('button, a, [role^=menuitem]');
  return control ? (control.ariaLabel ?? control.textContent) : undefined;
}

/** The first click of a double click may bring another control under the pointer. That is not pressed. */
export function useDoubleClickGuard(): void {
  useEffect(() => {
    let first: string | undefined;
    const guard = (event: MouseEvent): void => {
      if (event.detail < 2) first = controlOf(event);
      else if (controlOf(event) && controlOf(event) !== first) {
        event.preventDefault();
        event.stopPropagation();
      }
    };
    addEventListener('click', guard, { capture: true });
    return () => removeEventListener('click', guard, { capture: true });
  }, []);
}
