import type { ReactNode } from 'react';
import { SubdomainMapView } from '../../views/matrix/SubdomainMapView.tsx';
import { useWorkspace } from '../../workspace/context.ts';
import { playSubdomain } from '../../workspace/playing.ts';

export default function MatrixMap(): ReactNode {
  const workspace = useWorkspace();
  return (
    <SubdomainMapView
      onChoose={([rows, columns], claim) => playSubdomain(workspace, [rows, columns], claim)}
    />
  );
}
