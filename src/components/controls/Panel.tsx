import { useId, type ReactNode } from 'react';
import { PanelBox } from './PanelGrid.tsx';

interface PanelProps {
  readonly title: ReactNode;
  readonly tools?: ReactNode;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Panel({ title, tools, className, children }: PanelProps): ReactNode {
  const titleId = useId();
  return (
    <PanelBox className={className} aria-labelledby={titleId}>
      <header className="flex-row">
        <h2 id={titleId}>{title}</h2>
        {tools && <div className="tools">{tools}</div>}
      </header>
      {children}
    </PanelBox>
  );
}
