import { clsx } from 'clsx';
import { Minimize2 } from 'lucide-react';
import {
  createContext,
  use,
  useEffect,
  useMemo,
  useState,
  type ComponentProps,
  type ReactNode,
} from 'react';
import { Button } from './Button.tsx';
import { ShowsTools } from './showsTools.ts';

interface Enlarging {
  /** The class of the panel that fills the window. A panel that takes its place shares it. */
  readonly enlarged: string | null;
  readonly enlarge: (place: string | null) => void;
}

const EnlargingContext = createContext<Enlarging | null>(null);

/** Escape first ends whatever else is under way: a dialog, a menu or a drag. */
const isForSomethingElse = ({ defaultPrevented }: KeyboardEvent): boolean =>
  defaultPrevented || document.querySelector('dialog[open], .matrix-surface:active') !== null;

/** The main part of a screen, any one of whose panels can be enlarged. */
export function PanelGrid(props: ComponentProps<'main'>): ReactNode {
  const [enlarged, enlarge] = useState<string | null>(null);
  useEffect(() => {
    if (!enlarged) return;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || isForSomethingElse(event)) return;
      event.preventDefault();
      enlarge(null);
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [enlarged]);
  return (
    <EnlargingContext value={useMemo(() => ({ enlarged, enlarge }), [enlarged])}>
      <main {...props} data-enlarged={enlarged ?? undefined} />
    </EnlargingContext>
  );
}

/** A panel's box. Within a `PanelGrid` it has a button in its corner that enlarges it. */
export function PanelBox({
  className = '',
  children,
  ...rest
}: ComponentProps<'section'>): ReactNode {
  const grid = use(EnlargingContext);
  const isEnlarged = grid?.enlarged === className;
  const enlargeable = grid && (use(ShowsTools) || isEnlarged);
  return (
    <section className={clsx('panel', className, { enlargeable, enlarged: isEnlarged })} {...rest}>
      {children}
      {enlargeable && (
        <Button
          className="enlarge"
          look={isEnlarged ? 'outline' : 'quiet'}
          icon={isEnlarged ? Minimize2 : undefined}
          aria-label={isEnlarged ? 'Back to all panels' : 'Enlarge this panel'}
          title={isEnlarged ? 'Back to all panels (Escape)' : 'Enlarge this panel'}
          onClick={() => grid.enlarge(isEnlarged ? null : className)}
        >
          {isEnlarged ? 'Back' : 'Enlarge'}
        </Button>
      )}
    </section>
  );
}
