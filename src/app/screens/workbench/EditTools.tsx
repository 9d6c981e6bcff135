import { use, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { ShowsTools } from '../../../components/controls/showsTools.ts';
import { usePage } from '../../page/page.ts';
import { prefer } from '../../page/preferences.ts';
import { UndoTools } from '../../views/common/UndoTools.tsx';
import { useWorkspaceState } from '../../workspace/context.ts';

interface EditToolsProps {
  /** These show while the tools are open. */
  readonly menus: ReactNode;
  readonly children?: ReactNode;
}

/** The buttons above a matrix. The last opens the tools of the whole Workbench. */
export function EditTools({ menus, children }: EditToolsProps): ReactNode {
  const showsTools = use(ShowsTools);
  const hasHistory = useWorkspaceState(({ history: { past, future } }) =>
    Boolean(past.length || future.length),
  );
  const isPresenting = usePage((page) => page.isPresenting);
  return (
    <>
      {/* They keep their room, so that the first edit moves nothing. */}
      {!isPresenting && (
        <div
          className="tools"
          style={{ visibility: showsTools || hasHistory ? undefined : 'hidden' }}
        >
          <UndoTools />
        </div>
      )}
      {!isPresenting && showsTools && menus}
      {children}
      <Button
        className="tools-switch"
        aria-expanded={showsTools}
        title="Edit, arrange, select, mark a block, zoom and enlarge"
        onClick={() => prefer({ opened: showsTools ? 'nothing' : 'tools' })}
      >
        Tools
      </Button>
    </>
  );
}
