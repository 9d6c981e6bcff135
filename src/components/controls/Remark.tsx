import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { inReadingOrder } from '../../core/basics/wording/direction.ts';
import { Button } from './Button.tsx';

export interface RemarkProps {
  readonly message: string;
  /** Otherwise it is a warning about input that was read. */
  readonly isMistake?: boolean;
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
}

/** Something to know about typed text, and what one press can do about it. */
export function Remark({ message, isMistake, actions = [] }: RemarkProps): ReactNode {
  return (
    <div className={clsx('remark', { mistake: isMistake })}>
      <p role={isMistake ? 'alert' : 'note'}>{inReadingOrder(message)}</p>
      {actions.map(({ label, run }) => (
        <Button key={label} look="outline" onClick={run}>
          {label}
        </Button>
      ))}
    </div>
  );
}
