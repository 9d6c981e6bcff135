import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { METHODS, type Method } from '../../../core/solving/engine/methods.ts';
import { range } from '../../../core/basics/numbers.ts';
import { METHOD_NAMES } from '../../../core/solving/search/words.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import type { OptionName, ViewOptions } from '../../../core/views/options.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { changeRules } from '../../workspace/search.ts';

const NODE_LIMITS = [100, 1000, 10_000, 100_000, 1_000_000, 100_000_000];
const MOST_RACERS = 3;

interface ChoiceProps<T> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly (readonly [T, string])[];
  readonly className?: string;
  readonly onChange: (value: T) => void;
}

function Choice<T>({ label, value, options, className, onChange }: ChoiceProps<T>): ReactNode {
  return (
    <select
      className={clsx('select', className)}
      aria-label={label}
      title={label}
      value={String(value)}
      onChange={({ target }) => onChange(options[target.selectedIndex][0])}
    >
      {options.map(([option, text]) => (
        <option key={text} value={String(option)}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** One method to solve with, and up to two more to race it. */
export function MethodChoices(): ReactNode {
  const workspace = useWorkspace();
  const methods = useWorkspaceState((state) => state.options.methods);
  return range(Math.min(methods.length + 1, MOST_RACERS)).map((index) => {
    const free = METHODS.filter((method) => method === methods[index] || !methods.includes(method));
    const none: [null, string][] = index
      ? [[null, methods[index] ? 'Remove' : 'Race against…']]
      : [];
    return (
      <Choice<Method | null>
        key={index}
        label={['Method', 'Second method', 'Third method'][index]}
        className={methods[index] ? 'outline' : 'soft'}
        value={methods[index] ?? null}
        options={[...none, ...free.map((method) => [method, METHOD_NAMES[method]] as const)]}
        onChange={(method) =>
          changeRules(workspace, {
            methods: methods.toSpliced(index, 1, ...(method ? [method] : [])),
          })
        }
      />
    );
  });
}

/** How every method branches, and when it stops. */
export function RuleChoices(): ReactNode {
  const workspace = useWorkspace();
  const search = useWorkspaceState((state) => state.options);
  const choice = <Key extends OptionName>(
    label: string,
    key: Key,
    ...options: [ViewOptions[Key], string][]
  ): ReactNode => (
    <Choice
      label={label}
      value={search[key]}
      options={options}
      onChange={(value) => changeRules(workspace, { [key]: value })}
    />
  );
  return (
    <div className="search-rules flex-wrap small soft">
      {choice(
        'Order of the variables',
        'variables',
        ['smallest', 'Smallest domain first'],
        ['given', 'Variables in order'],
      )}
      {choice(
        'Branching',
        'branching',
        ['two-way', 'Two-way branching'],
        ['values', 'A child for each value'],
      )}
      {choice('Goal', 'solutions', ['all', 'All solutions'], ['first', 'One solution'])}
      {choice(
        'Node limit',
        'nodes',
        ...NODE_LIMITS.map((limit): [number, string] => [
          limit,
          `Up to ${formatCount(limit)} nodes`,
        ]),
      )}
    </div>
  );
}
