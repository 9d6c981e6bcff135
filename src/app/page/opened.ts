import { useCallback, useState } from 'react';

type Part = 'atlas-switches' | 'atlas-gallery' | 'atlas-search' | 'queue';

/** Whether the user has opened a part that starts closed. Where the storage fails, it is not remembered. */
export function useOpened(part: Part): [boolean, (isOpened: boolean) => void] {
  const key = `staircase:opened:${part}`;
  const [isOpened, setOpened] = useState(() => {
    try {
      return localStorage.getItem(key) === 'true';
    } catch {
      return false;
    }
  });
  const remember = useCallback(
    (wanted: boolean) => {
      setOpened(wanted);
      try {
        localStorage.setItem(key, String(wanted));
      } catch {
        // The part stays open for as long as it is on screen.
      }
    },
    [key],
  );
  return [isOpened, remember];
}
