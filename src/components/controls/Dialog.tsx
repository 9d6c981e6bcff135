import { clsx } from 'clsx';
import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { IconButton } from './Button.tsx';

export interface Closable {
  readonly onClose: () => void;
}

interface DialogProps extends Closable {
  readonly title: string;
  readonly size?: 'medium' | 'wide';
  readonly children: ReactNode;
}

/** Open for as long as it is mounted. The browser traps the focus and gives it back. */
export function Dialog({ title, size, onClose, children }: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // The browser focuses the first control, which may lie far down a dialog that is there to be read.
    if (dialog?.scrollTop) dialog.querySelector('h2')?.focus();
    dialog
      ?.querySelector<HTMLInputElement>('input:is([type=text], [type=number]):not([placeholder])')
      ?.select();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className={clsx('dialog', size)}
      aria-labelledby={titleId}
      onCancel={onClose}
      // A stray press outside must not throw away what has been typed, nor a double click undo itself.
      onMouseDown={({ target, currentTarget, detail }) =>
        detail < 2 &&
        target === currentTarget &&
        !currentTarget.querySelector('form, textarea, progress') &&
        onClose()
      }
    >
      <div className="dialog-body">
        <h2 id={titleId} tabIndex={-1}>
          {title}
        </h2>
        {children}
        <IconButton className="dialog-close" icon={X} label="Close" onClick={onClose} />
      </div>
    </dialog>
  );
}
