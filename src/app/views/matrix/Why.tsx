import type { ReactNode } from 'react';
import { Term } from '../../../components/text/Term.tsx';
import { ValueSeries } from '../../../components/text/ValueSeries.tsx';
import type { AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';
import './why.css';

function Unsupported({ verdict, scene }: AnalyzedMatrix): ReactNode {
  const values = verdict.unsupported;
  if (!values.flat().length) return null;
  return (
    <p className="unsupported-note small">
      <strong>
        On the <Term of="support">supported</Term> values only,
      </strong>{' '}
      without{' '}
      <ValueSeries axes={scene.axes} values={values} most={values.flat().length > 2 ? 1 : 2} />:
    </p>
  );
}

/** Findings that hold of the supported values, as list items, and what follows them. */
export function Why({
  shown,
  children,
  after,
}: {
  readonly shown: AnalyzedMatrix;
  readonly children: ReactNode;
  readonly after?: ReactNode;
}): ReactNode {
  if (shown.verdict.kind === 'unsatisfiable')
    return (
      <p className="empty-note soft">
        Every level wipes out every subdomain. They agree only because nothing is left to compare.
      </p>
    );
  return (
    <div className="why flex-column">
      <Unsupported {...shown} />
      <ul>{children}</ul>
      {after}
    </div>
  );
}
