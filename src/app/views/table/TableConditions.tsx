import { clsx } from 'clsx';
import { Fragment, type ReactNode } from 'react';
import { Assignment, Label, Series } from '../../../components/text/Label.tsx';
import { Term } from '../../../components/text/Term.tsx';
import type { Tuple } from '../../../core/basics/tuples/combinations.ts';
import type { TableVerdict } from '../../../core/theory/verdict/verdict.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { shownNetworkOf } from '../../workspace/network.ts';
import { setOptions } from '../../workspace/showing.ts';
import { Finding } from '../matrix/Finding.tsx';

export function TableConditions({ table }: { readonly table: TableVerdict }): ReactNode {
  const workspace = useWorkspace();
  const { variables } = useWorkspaceState(shownNetworkOf).network.problem;
  const { missingMedian, brokenLine, medianClosed, decomposable, ranks, unsupported } = table;
  const written = (tuple: Tuple): ReactNode => (
    <button
      type="button"
      className="tuple"
      title="Show its slice"
      onClick={() => setOptions(workspace, { slice: tuple.slice(2) })}
    >
      (
      {tuple.map((position, place) => (
        <Fragment key={place}>
          {place > 0 && ', '}
          <Label text={variables[place].labels[variables[place].order[position]]} />
        </Fragment>
      ))}
      )
    </button>
  );
  const unsupportedCount = unsupported.flat().length;
  const named = variables
    .flatMap(({ name, labels, order }, place) =>
      unsupported[place]
        .slice(0, 2)
        .map((position) => (
          <Assignment key={`${place} ${position}`} name={name} label={labels[order[position]]} />
        )),
    )
    .slice(0, 2);
  const medianEvidence = missingMedian ? [...missingMedian.tuples, missingMedian.median] : [];
  return (
    <div className={clsx('why flex-column', { 'no-counterexample': !table.counterexample })}>
      {unsupportedCount > 0 && (
        <p className="unsupported-note small">
          <strong>
            On the <Term of="support">supported</Term> values only,
          </strong>{' '}
          without <Series items={named} total={unsupportedCount} />:
        </p>
      )}
      <ul>
        {medianClosed === null ? (
          <li className="unsupported-note small">
            Its projections are too large to test whether it is median closed.
          </li>
        ) : (
          <Finding
            holds={medianClosed}
            headline={medianClosed ? 'No median is missing' : 'A median is missing'}
            evidence={{
              kind: 'tuples',
              tuples: medianEvidence,
              faulty: missingMedian?.median ?? null,
            }}
          >
            {missingMedian ? (
              <>
                Not <Term of="medianClosed">median closed</Term>:{' '}
                <Series items={missingMedian.tuples.map(written)} /> are allowed, but{' '}
                {written(missingMedian.median)} is not.
              </>
            ) : (
              <>
                The table is <Term of="medianClosed">median closed</Term>.
              </>
            )}
          </Finding>
        )}
        <Finding
          holds={!brokenLine}
          headline={brokenLine ? 'A 1 lies between two 0s' : 'No 1 lies between two 0s'}
          evidence={{
            kind: 'tuples',
            tuples: brokenLine?.tuples ?? [],
            faulty: brokenLine?.tuples[1] ?? null,
          }}
        >
          {brokenLine ? (
            <>
              Along <Label text={variables[brokenLine.place].name} />,{' '}
              {written(brokenLine.tuples[1])} is allowed between {written(brokenLine.tuples[0])} and{' '}
              {written(brokenLine.tuples[2])}.
            </>
          ) : (
            <>
              The <Term of="complementRowConvex">complement is row convex</Term>.
            </>
          )}
        </Finding>
      </ul>
      <p className="table-remarks small soft">
        {decomposable !== null && (
          <>
            It is {!decomposable && 'not '}the join of its <Term of="projection">projections</Term>
            .{' '}
          </>
        )}
        {medianClosed !== null && (
          <>
            {ranks ? 'Some' : 'No'} order meets both conditions of{' '}
            <Term of="tableClass">Theorem 2</Term>.
          </>
        )}
      </p>
    </div>
  );
}
