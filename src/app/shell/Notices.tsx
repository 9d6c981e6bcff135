import { clsx } from 'clsx';
import { CircleAlert, Info, X } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button, IconButton } from '../../components/controls/Button.tsx';
import { inReadingOrder } from '../../core/basics/wording/direction.ts';
import { usePage, type Notice } from '../page/page.ts';
import { reportFailure, useSaving } from '../saving/autosave.ts';
import { markRestored } from '../saving/deletions.ts';
import { downloadWork } from '../saving/download.ts';
import { useUpdate } from './offline.ts';
import { useClearOfFocus } from './useClearOfFocus.ts';
import { useShownRecord } from './useShownRecord.ts';

const dismiss = (): void => usePage.setState({ notice: null });

function Toast({
  kind,
  text,
  actions,
  onDismiss,
}: Notice & { readonly onDismiss: () => void }): ReactNode {
  return (
    <div className={clsx('notice raised flex-row', kind === 'refusal' && 'error')}>
      {kind === 'news' ? <Info aria-hidden /> : <CircleAlert aria-hidden />}
      <p key={kind} role={kind === 'refusal' ? 'alert' : undefined}>
        {inReadingOrder(text)}
      </p>
      {actions.map(({ label, hint, run }) => (
        <Button key={label} title={hint} look="link" onClick={run}>
          {label}
        </Button>
      ))}
      <IconButton icon={X} label="Dismiss" onClick={onDismiss} />
    </div>
  );
}

/** Once dismissed it stays away until its cause has gone and come again; the top bar still says so. */
function NotSaved(notice: Omit<Notice, 'kind'>): ReactNode {
  const [isDismissed, setDismissed] = useState(false);
  return !isDismissed && <Toast kind="refusal" {...notice} onDismiss={() => setDismissed(true)} />;
}

/** Floats over the page, so that nothing moves when it comes or goes. */
export function Notices(): ReactNode {
  const notice = usePage((page) => page.notice);
  const { update } = useUpdate();
  const isPresenting = usePage((page) => page.isPresenting);
  const failure = useSaving((saving) => saving.failure);
  const { id = '', isDeleted } = useShownRecord();
  const box = useRef<HTMLElement>(null);
  useClearOfFocus(box);
  // A room is told only of a refusal.
  const isTold = !isPresenting || notice?.kind === 'refusal';
  return (
    <aside ref={box} className="notices" aria-live="polite" aria-label="Messages">
      {failure && (
        <NotSaved
          text={`${failure}, so your work is not being saved.`}
          actions={[{ label: 'Download the work', run: downloadWork }]}
        />
      )}
      {isDeleted && (
        <NotSaved
          text="This was deleted from My work in another tab."
          actions={[{ label: 'Restore it', run: () => void markRestored(id).catch(reportFailure) }]}
        />
      )}
      {update && !isPresenting && (
        <Toast
          kind="news"
          text={update.text}
          actions={[{ label: 'Reload', run: update.install }]}
          onDismiss={() => useUpdate.setState({ update: null })}
        />
      )}
      {notice && isTold && <Toast {...notice} onDismiss={dismiss} />}
    </aside>
  );
}
