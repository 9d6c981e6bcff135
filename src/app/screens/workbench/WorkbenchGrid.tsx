import type { ComponentProps, ReactNode } from 'react';
import { PanelGrid } from '../../../components/controls/PanelGrid.tsx';
import { ShowsTools } from '../../../components/controls/showsTools.ts';
import { usePreferences } from '../../page/preferences.ts';
import '../../views/common/workbench.css';

/** The Workbench's panels. They are calm until the user opens the tools. */
export function WorkbenchGrid(props: ComponentProps<'main'>): ReactNode {
  return (
    <ShowsTools value={usePreferences(({ opened }) => opened === 'tools')}>
      <PanelGrid {...props} />
    </ShowsTools>
  );
}
