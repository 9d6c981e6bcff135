import { ArrowDown, ArrowUp } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { firstWithEqualRelation } from '../../core/problem/network/equalRelations.ts';
import { remembered } from '../../core/basics/remembered.ts';
import type { Problem } from '../../core/problem/problem.ts';
import { range } from '../../core/basics/numbers.ts';
import type { NetworkVerdict } from '../../core/theory/verdict/networkVerdict.ts';
import { VERDICT_KINDS, type VerdictKind } from '../../core/theory/verdict/verdict.ts';
import { VERDICT_LABELS } from '../../core/theory/verdict/words.ts';
import { formatCount, plural } from '../../core/basics/wording/counts.ts';
import { Button } from '../controls/Button.tsx';
import { RelationGroups } from './RelationGroups.tsx';
import { VerdictMark } from './VerdictMark.tsx';

const PAGE = 60;
const COLUMNS = ['Name', 'Variables', 'Stated as', 'Allowed', 'Verdict'] as const;
type Column = (typeof COLUMNS)[number];

interface ConstraintListProps {
  readonly problem: Problem;
  readonly summary: NetworkVerdict | undefined;
  readonly filter: VerdictKind | null;
  readonly chosen: number;
  readonly onChoose: (constraint: number) => void;
  readonly onOpen: (constraint: number) => void;
}

export function ConstraintList({
  problem,
  summary,
  filter,
  chosen,
  onChoose,
  onOpen,
}: ConstraintListProps): ReactNode {
  const { variables, constraints } = problem;
  const firsts = useMemo(() => firstWithEqualRelation(problem), [problem]);
  const repeats = useMemo(() => new Set(firsts).size <= firsts.length / 2, [firsts]);
  const [wantsGroups, setWantsGroups] = useState(true);
  // The relation whose constraints are listed. It means something only for the problem that it was chosen in.
  const [entered, setEntered] = useState<{ firsts: number[]; first: number } | null>(null);
  const relation = entered?.firsts === firsts ? entered.first : null;
  const [query, setQuery] = useState('');
  const [sort, setSort] = useState<{ column: Column; sign: number }>({ column: 'Name', sign: 1 });
  const [shown, setShown] = useState(PAGE);
  const scopes = useMemo(
    () =>
      constraints.map(({ scope }) => scope.map((variable) => variables[variable].name).join(', ')),
    [constraints, variables],
  );
  const rows = useMemo(() => {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = range(constraints.length).filter((index) => {
      const text = words.length
        ? `${constraints[index].name} ${scopes[index]} ${constraints[index].source}`.toLowerCase()
        : '';
      return (
        (relation === null || firsts[index] === relation) &&
        (!filter || summary?.constraints[index].kind === filter) &&
        words.every((word) => text.includes(word))
      );
    });
    // Names and variables sort as the file lists them, which keeps c2 before c10.
    const keyOf: Record<Column, (index: number) => number | string> = {
      Name: (index) => index,
      Variables: (index) =>
        (constraints[index].scope[0] ?? -1) * variables.length + (constraints[index].scope[1] ?? 0),
      'Stated as': (index) => constraints[index].source,
      Allowed: (index) => summary?.constraints[index].allowed ?? 0,
      Verdict: (index) =>
        VERDICT_KINDS.indexOf(summary?.constraints[index].kind ?? 'unsatisfiable'),
    };
    const key = keyOf[sort.column];
    return matches.sort(
      (one, other) => sort.sign * (Number(key(one) > key(other)) - Number(key(one) < key(other))),
    );
  }, [constraints, variables, scopes, summary, filter, query, sort, firsts, relation]);
  const showsGroups = repeats && wantsGroups && relation === null && !query;
  const groups = useMemo(() => {
    const members = new Map<number, number[]>();
    for (const index of showsGroups ? rows : [])
      remembered(members, firsts[index], () => []).push(index);
    return [...members.values()].sort((one, other) => other.length - one.length);
  }, [showsGroups, rows, firsts]);
  const enter = ([first]: readonly number[]): void => {
    setEntered({ firsts, first: firsts[first] });
    onChoose(first);
  };

  return (
    <div className="constraint-list flex-column">
      <div className="list-filter flex-row">
        <div className="field">
          <input
            type="search"
            aria-label="Filter the constraints"
            placeholder="Filter by name or variable"
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
        </div>
        <span className="soft" aria-live="polite">
          {plural(rows.length, 'constraint')}
          {showsGroups && `, ${plural(groups.length, 'relation')}`}
        </span>
        {repeats && (
          <Button
            look="link"
            onClick={() => {
              setWantsGroups(!showsGroups);
              setEntered(null);
              setQuery('');
            }}
          >
            {showsGroups ? 'List them all' : 'All relations'}
          </Button>
        )}
      </div>
      {showsGroups ? (
        <RelationGroups {...{ problem, summary, groups, chosen }} onChoose={enter} />
      ) : (
        <div className="list-scroll">
          <table aria-label="Constraints">
            <thead>
              <tr>
                {COLUMNS.map((column) => {
                  const isSorted = sort.column === column;
                  return (
                    <th
                      key={column}
                      aria-sort={
                        isSorted ? (sort.sign > 0 ? 'ascending' : 'descending') : undefined
                      }
                    >
                      <button
                        type="button"
                        onClick={() => setSort({ column, sign: isSorted ? -sort.sign : 1 })}
                      >
                        {column}{' '}
                        {isSorted &&
                          (sort.sign > 0 ? <ArrowUp aria-hidden /> : <ArrowDown aria-hidden />)}
                      </button>
                    </th>
                  );
                })}
              </tr>
            </thead>
            <tbody>
              {rows.slice(0, shown).map((index) => {
                const { name, source, decomposed } = constraints[index];
                const kind = summary?.constraints[index].kind;
                return (
                  <tr
                    key={index}
                    data-chosen={index === chosen}
                    onClick={() => onChoose(index)}
                    onDoubleClick={() => onOpen(index)}
                  >
                    <th scope="row">
                      <button type="button" aria-pressed={index === chosen}>
                        {name}
                      </button>
                    </th>
                    <td>{scopes[index]}</td>
                    <td>
                      {source}
                      {decomposed && ', a pair'}
                    </td>
                    <td>{summary && formatCount(summary.constraints[index].allowed)}</td>
                    <td>
                      {kind && (
                        <>
                          <VerdictMark kind={kind} /> {VERDICT_LABELS[kind]}
                        </>
                      )}
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
          {rows.length > shown && (
            <Button look="link" onClick={() => setShown(shown * 2)}>
              Show more
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
