import { clsx } from 'clsx';
import { Split } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { DomainStrip } from '../../../components/pruning/DomainStrip.tsx';
import { Label } from '../../../components/text/Label.tsx';
import { count, emptySet, has } from '../../../core/basics/bits/bitSet.ts';
import { namesColours } from '../../../core/views/drawing/colourNames.ts';
import { widestText } from '../../../core/views/drawing/textWidth.ts';
import { orderedLabels } from '../../../core/problem/problem.ts';
import { disputedValues } from '../../../core/theory/propagation/comparison.ts';
import type { Frame } from '../../../core/theory/propagation/trace.ts';
import { ascending, range } from '../../../core/basics/numbers.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { showDialog } from '../../page/page.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { toggleValue } from '../../workspace/exploring.ts';
import {
  selectedOf,
  shownNetworkOf,
  variableOf,
  type Propagation,
} from '../../workspace/network.ts';
import { hasBeenSplit, splitDomain } from '../../workspace/splits.ts';
import { useShortNames } from './useShortNames.ts';

const MOST = { rows: 24, chips: 24, nameEms: 7.4 };

interface DomainRowsProps {
  readonly propagation: Propagation;
  readonly frame: Frame;
  /** Whether to mark the values that the weakest level keeps and the strongest removes. */
  readonly showsDisputed: boolean;
}

/** Each variable's values: pressing one selects it or leaves it out. */
export function DomainRows({
  propagation: { trace, results },
  frame: { kept, step },
  showsDisputed,
}: DomainRowsProps): ReactNode {
  const workspace = useWorkspace();
  const { network } = useWorkspaceState(shownNetworkOf);
  const selected = useWorkspaceState(selectedOf);
  const chosen = useWorkspaceState(variableOf);
  const isSplit = useWorkspaceState(hasBeenSplit);
  const { variables, constraints } = network.problem;
  const shortName = useShortNames(variables, MOST.nameEms);
  const arc = step && network.arcs[step.arc];
  const scope = arc ? constraints[arc.constraint].scope : [];
  const disputes = useMemo(
    () => (showsDisputed ? disputedValues(results) : null),
    [results, showsDisputed],
  );
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const row = list.current?.querySelector<HTMLElement>('.active');
    if (list.current && row) list.current.scrollTop = row.offsetTop - list.current.clientHeight / 2;
  }, [arc]);

  const isCut = variables.length > MOST.rows;
  const around = isCut
    ? network.arcsOn[chosen]
        .slice(0, 200)
        .flatMap((index) => constraints[network.arcs[index].constraint].scope)
    : [];
  const shown = isCut
    ? ascending([...new Set([chosen, ...scope, ...around])].slice(0, MOST.rows))
    : range(variables.length);

  const widestName = widestText(shown.map(shortName));
  const hasFewValues = variables.length <= 7 && variables.every(({ order }) => order.length <= 8);

  const row = (variable: number): ReactNode => {
    const { name } = variables[variable];
    const labels = orderedLabels(variables[variable]);
    const disputed = disputes?.[variable] ?? emptySet(labels.length);
    const tested = arc?.variable === variable ? (step?.position ?? null) : null;
    const support = tested === null ? step?.support?.[scope.indexOf(variable)] : undefined;
    const chips = labels.map((label, position) => (
      <button
        key={label}
        type="button"
        aria-pressed={has(selected[variable], position)}
        className={clsx('chip', {
          'left-out': !has(trace.start[variable], position),
          removed: has(trace.start[variable], position) && !has(kept[variable], position),
          disputed: has(disputed, position),
          tested: position === tested,
          support: position === support,
        })}
        onClick={() => toggleValue(workspace, variable, position)}
      >
        <span>
          <Label text={label} />
        </span>
      </button>
    ));
    return (
      <div
        key={name}
        role="group"
        aria-label={`Values of ${name}`}
        className={clsx('domain-row flex-row', {
          active: tested !== null,
          grey: namesColours(labels),
        })}
      >
        {labels.length <= MOST.chips ? (
          <>
            <span className="strip-name truncated" title={name}>
              <Label text={shortName(variable)} />
            </span>
            <span className="domain-chips flex-wrap">{chips}</span>
          </>
        ) : (
          <>
            <DomainStrip
              scene={{ name, labels }}
              selected={trace.start[variable]}
              kept={kept[variable]}
              disputed={disputed}
              tested={null}
              named={false}
            />
            <Button
              look="link"
              aria-label={`Select values of ${name}`}
              onClick={() => showDialog({ kind: 'select-values', variable }, workspace)}
            >
              Select…
            </Button>
          </>
        )}
        <Button
          className="split-button small soft"
          icon={Split}
          aria-label={`Split ${name}`}
          title="Try one half of its values, and later the other"
          disabled={isSplit || count(kept[variable]) < 2}
          onClick={() => splitDomain(workspace, variable)}
        >
          Split
        </Button>
      </div>
    );
  };
  return (
    <div
      ref={list}
      className={clsx('domain-rows', { large: hasFewValues })}
      style={{ ['--widest-name' as string]: `${widestName}em` }}
    >
      {isCut && (
        <p className="soft">
          {formatCount(shown.length)} of {formatCount(variables.length)} variables:{' '}
          <Label text={variables[chosen].name} />, its neighbours, and those being revised.
        </p>
      )}
      {shown.map(row)}
    </div>
  );
}
