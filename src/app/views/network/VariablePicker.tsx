import { useMemo, type ReactNode } from 'react';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { variableOf } from '../../workspace/network.ts';
import { chooseVariable } from '../../workspace/showing.ts';
import { workOf } from '../../workspace/workspace.ts';
import './graphPane.css';

/** More options than this make a menu slow; the others are reached through the graph and the list. */
const MOST_OPTIONS = 2000;

export function VariablePicker(): ReactNode {
  const workspace = useWorkspace();
  const variables = useWorkspaceState((state) => workOf(state).problem.variables);
  const variable = useWorkspaceState(variableOf);
  const options = useMemo(
    () =>
      variables.slice(0, MOST_OPTIONS).map(({ name }, index) => (
        <option key={name} value={index}>
          {name}
        </option>
      )),
    [variables],
  );
  return (
    <select
      className="select outline variable-picker"
      aria-label="Variable"
      value={variable}
      onChange={({ target }) => chooseVariable(workspace, Number(target.value))}
    >
      {options}
      {variable >= MOST_OPTIONS && <option value={variable}>{variables[variable].name}</option>}
    </select>
  );
}
