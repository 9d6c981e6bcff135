// What every kind of sharing has in common.
import { useState, type ReactNode } from 'react';
import { CopyButton } from '../../components/controls/CopyButton.tsx';
import { Field } from '../../components/controls/Field.tsx';
import { isLocalFile, isOnThisComputer } from '../page/host.ts';

/** Browsers take far more, but mail programs and course platforms start to cut about here. */
export const LONGEST_LINK = 8000;

interface CopyRowProps {
  readonly label: string;
  readonly action: string;
  readonly text: string;
  readonly isPrimary?: boolean;
}

export function CopyRow({ label, action, text, isPrimary }: CopyRowProps): ReactNode {
  const [isBlocked, setBlocked] = useState(false);
  return (
    <>
      <div className="form-row copy-row">
        <Field
          label={label}
          type="text"
          readOnly
          value={text}
          onFocus={({ target }) => target.select()}
        />
        <CopyButton
          look={isPrimary ? 'primary' : 'outline'}
          text={() => text}
          onFailure={() => setBlocked(true)}
        >
          {action}
        </CopyButton>
      </div>
      {isBlocked && (
        <p role="alert" className="error-message">
          The browser would not copy. Select the text and copy it yourself.
        </p>
      )}
    </>
  );
}

export const LocalLinkNote = (): ReactNode =>
  isLocalFile() ? (
    <p className="soft">To open the link, others paste it into any Staircase, such as this file.</p>
  ) : (
    isOnThisComputer() && (
      <p className="soft">
        This Staircase runs on your own computer, so its address works only here. Others can paste
        the link into theirs.
      </p>
    )
  );
