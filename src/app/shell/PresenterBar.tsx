import { Eye, EyeOff, Minimize } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../components/controls/Button.tsx';
import { COMMANDS } from '../commands/commands.ts';
import { showsWork, usePage } from '../page/page.ts';
import { useWorkspaceState } from '../workspace/context.ts';
import './presenting.css';

/** All that is left of the chrome while presenting. */
export function PresenterBar(): ReactNode {
  const { hideVerdict, present } = COMMANDS;
  const isHidden = usePage((page) => page.hidesVerdict);
  const isNetwork = usePage((page) => page.route.screen === 'network');
  // During a propagation the verdict is withheld already, and its own line offers to show it.
  const isWithheld = useWorkspaceState((state) => isNetwork && state.view === 'propagation');
  return (
    <header className="presenter-bar small soft">
      <h1 className="visually-hidden">Staircase</h1>
      {usePage(showsWork) && !isWithheld && (
        <Button icon={isHidden ? Eye : EyeOff} title="Key: V" onClick={hideVerdict.run}>
          {isHidden ? 'Show the verdict' : 'Hide the verdict'}
        </Button>
      )}
      <Button icon={Minimize} title="Key: Escape" onClick={present.run}>
        Stop presenting
      </Button>
    </header>
  );
}
