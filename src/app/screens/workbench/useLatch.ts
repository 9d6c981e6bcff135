import { useState } from 'react';
import { useWorkspaceState } from '../../workspace/context.ts';

/** Stays true, once it has been, until another work is opened. What it shows then never jumps away. */
export function useLatch(isOn: boolean): boolean {
  const id = useWorkspaceState((state) => state.id);
  const [latched, setLatched] = useState<typeof id | null>(null);
  if (isOn && latched !== id) setLatched(id);
  return isOn || latched === id;
}
