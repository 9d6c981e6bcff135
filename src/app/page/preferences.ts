import { useCallback } from 'react';
import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';

type Part = 'atlas-switches' | 'atlas-gallery' | 'atlas-search' | 'queue';

interface Preferences extends Partial<Record<Part, boolean>> {
  /** Null follows the system. */
  readonly theme: 'light' | 'dark' | null;
  /** Speech input can trip shortcuts of one character, so they can be turned off. */
  readonly hasLetterKeys: boolean;
  /** What the user has opened on the Workbench. The tools include the formula bar. */
  readonly opened: 'nothing' | 'formula' | 'tools';
}

/** Where the storage is blocked, as in some frames, choices hold until the tab closes. */
const NO_STORAGE = { getItem: () => null, setItem: () => undefined, removeItem: () => undefined };

export const usePreferences = create(
  persist((): Preferences => ({ theme: null, hasLetterKeys: true, opened: 'nothing' }), {
    name: 'staircase:preferences',
    storage: createJSONStorage(() => localStorage) ?? createJSONStorage(() => NO_STORAGE),
  }),
);

export function prefer(change: Partial<Preferences>): void {
  try {
    usePreferences.setState(change);
  } catch {
    // The storage is full, and the choice holds until the tab closes.
  }
}

/** Whether the user has opened a part that starts closed. */
export const useOpened = (part: Part): [boolean, (isOpened: boolean) => void] => [
  usePreferences((preferences) => preferences[part] ?? false),
  useCallback((isOpened) => prefer({ [part]: isOpened }), [part]),
];
