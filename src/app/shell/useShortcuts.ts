import { useEffect } from 'react';
import { COMMANDS, isEnabled, type Command } from '../commands.ts';
import { usePreferences } from '../preferences.ts';
import { getState } from '../store/state.ts';

function chordOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  if (!ctrlKey && !metaKey) return key.length > 1 || altKey ? key : key.toUpperCase();
  return `Ctrl+${shiftKey ? 'Shift+' : ''}${key.toUpperCase()}`;
}

/** Dialogs, menus and text fields keep their keys. */
const isForSomethingElse = ({ target, defaultPrevented }: Event): boolean =>
  defaultPrevented ||
  document.querySelector('dialog[open]') !== null ||
  (target instanceof Element &&
    target.closest('[role=menu], input:is([type=text], [type=search], [type=number])') !== null);

function onKeyDown(event: KeyboardEvent): void {
  if (isForSomethingElse(event)) return;
  const command = Object.values<Command>(COMMANDS).find(({ keys }) =>
    keys?.includes(chordOf(event)),
  );
  // In a list of options a letter finds one.
  const isLetterTaken =
    chordOf(event).length === 1 &&
    (event.target instanceof HTMLSelectElement || !usePreferences.getState().hasLetterKeys);
  if (!command || isLetterTaken) return;
  event.preventDefault();
  if (isEnabled(command, getState())) command.run();
}

export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
