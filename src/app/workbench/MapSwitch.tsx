import type { ReactNode } from 'react';
import { Button } from '../../components/controls/Button.tsx';
import { setState, useStore } from '../store/state.ts';

/** Swaps the subdomain map with the view whose place it takes. `other` names that view. */
export function MapSwitch({ other }: { readonly other: string }): ReactNode {
  const showsMap = useStore((state) => state.showsMap);
  return (
    <Button
      look="link"
      className="map-switch"
      title={showsMap ? undefined : 'Show every subdomain, and where BC and AC differ'}
      onClick={() => setState({ showsMap: !showsMap, showsWhatIf: false })}
    >
      {showsMap ? other : 'Map'}
    </Button>
  );
}
