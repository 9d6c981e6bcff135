import { useState, type ReactNode } from 'react';
import type { Closable } from '../../components/controls/Dialog.tsx';
import { Field } from '../../components/controls/Field.tsx';
import { FormDialog } from '../../components/controls/FormDialog.tsx';
import { Syntax } from '../../components/controls/Syntax.tsx';
import { complement, countOnes } from '../../core/basics/bits/bitMatrix.ts';
import { members } from '../../core/basics/bits/bitSet.ts';
import {
  readConditions,
  writeBody,
  writeScope,
} from '../../core/formats/networkText/networkText.ts';
import { trueFormula, withCommentsMoved } from '../../core/formats/networkText/redeclare.ts';
import { readStatement } from '../../core/formats/networkText/statements.ts';
import type { Unnamed } from '../../core/problem/formula/formulaConstraint.ts';
import { subproblem } from '../../core/problem/network/network.ts';
import { InputError } from '../../core/problem/inputError.ts';
import { withConstraints } from '../../core/problem/networkEdits.ts';
import { weightOf, type Constraint, type Problem } from '../../core/problem/problem.ts';
import { showPanel } from '../commands/networkActions.ts';
import { useWorkspace } from '../workspace/context.ts';
import { replaceProblem } from '../workspace/editing.ts';
import { workOf } from '../workspace/workspace.ts';

export const MOST_WEIGHT_AS_TEXT = 400_000;

const KINDS = {
  formula: { name: 'Formula', label: 'Condition', hint: 'x + 2 <= y, or allDifferent(x, y, z)' },
  matrix: {
    name: 'Matrix',
    label: 'Rows',
    hint: '011/101/110, or leave it empty to paint it in the Workbench',
  },
  table: { name: 'Table', label: 'Allowed tuples', hint: '(1, 2, 3) (2, 2, 1)' },
};
type Kind = keyof typeof KINDS;

interface ConstraintDialogProps extends Closable {
  readonly constraint?: number;
  readonly scope?: readonly number[];
}

function draftsOf(
  { variables }: Problem,
  kind: Kind,
  list: string,
  body: string,
): readonly (Unnamed & { name?: string })[] {
  if (kind === 'formula') return readConditions(body, variables).constraints;
  if (kind === 'table' || body.trim()) return readStatement(`${kind}(${list}) ${body}`, variables);
  const [{ scope, relation }] = readStatement(`table(${list})`, variables);
  if (relation.kind !== 'matrix') throw new InputError('A matrix is on two variables.');
  return [
    { source: 'matrix', scope, relation: { kind: 'matrix', matrix: complement(relation.matrix) } },
  ];
}

const MOST_PAIRS_AS_TEXT = 50_000;

/** A constraint as the rows of a matrix or the tuples of a table. Null where that cannot be shown. */
function bodyOf(constraint: Constraint, kind: Kind, { variables }: Problem): string | null {
  const { relation } = constraint;
  if (relation.kind === kind) return writeBody(constraint, variables);
  if (relation.kind === 'table' || countOnes(relation.matrix.rows) > MOST_PAIRS_AS_TEXT)
    return null;
  const tuples = relation.matrix.rows.flatMap((row, x) => members(row).map((y) => [x, y]));
  return writeBody({ ...constraint, relation: { kind: 'table', tuples } }, variables);
}

export function ConstraintDialog({
  constraint,
  scope: given,
  onClose,
}: ConstraintDialogProps): ReactNode {
  const workspace = useWorkspace();
  const [{ problem }] = useState(workOf(workspace.getState()));
  const former = constraint === undefined ? undefined : problem.constraints[constraint];
  const scope = former?.scope ?? given ?? [0, 1].slice(0, problem.variables.length);
  const isTooLarge =
    constraint !== undefined && weightOf(subproblem(problem, constraint)) > MOST_WEIGHT_AS_TEXT;
  const [formula] = useState(() => former && trueFormula(former, problem.variables));
  const [kind, setKind] = useState<Kind>(
    former && !formula && !isTooLarge ? former.relation.kind : 'formula',
  );
  const list = writeScope(scope, problem.variables);
  const [bodies] = useState(() => {
    const written = (other: Kind): string | null =>
      former && !isTooLarge ? bodyOf(former, other, problem) : null;
    return {
      formula: formula ?? (given ? list.replace(', ', ' != ') : ''),
      matrix: written('matrix'),
      table: written('table'),
    };
  });

  const submit = (fields: FormData): void => {
    const [name, variables, body] = ['name', 'scope', kind].map((field) =>
      String(fields.get(field) ?? '').trim(),
    );
    // An empty field would forbid or allow everything, which only a new matrix may mean.
    if (!body && bodies[kind] !== '' && (former || kind === 'table'))
      throw new InputError(`The field “${KINDS[kind].label}” is empty.`);
    const drafts = draftsOf(problem, kind, variables, body);
    const named = drafts.map((draft, index) => ({
      ...draft,
      name: name ? (drafts.length > 1 ? `${name}.${index + 1}` : name) : draft.name,
    }));
    const changed = withConstraints(problem, named, constraint);
    const moved = former
      ? withCommentsMoved(
          changed,
          'constraint',
          former.name,
          changed.constraints[constraint ?? 0].name,
        )
      : changed;
    replaceProblem(workspace, moved, {
      focus: constraint ?? problem.constraints.length,
    });
    showPanel(workspace, 'network');
  };
  return (
    <FormDialog
      title={former ? `Change ${former.name}` : 'Add a constraint'}
      action={former ? 'Change' : 'Add'}
      size="medium"
      field={kind}
      review={(fields) =>
        kind === 'formula' ? readConditions(String(fields.get(kind)), problem.variables).advice : []
      }
      onSubmit={submit}
      onClose={onClose}
    >
      <fieldset aria-label="Stated as" className="form-row">
        {(Object.keys(KINDS) as Kind[]).map((other) => (
          <label key={other} className="choice">
            <input
              type="radio"
              name="kind"
              checked={other === kind}
              onChange={() => setKind(other)}
            />
            {KINDS[other].name}
          </label>
        ))}
      </fieldset>
      <div className="form-row">
        <Field
          label="Name"
          name="name"
          type="text"
          placeholder="optional"
          defaultValue={former?.name}
        />
        <div hidden={kind === 'formula'}>
          <Field label="Variables" name="scope" type="text" defaultValue={list} />
        </div>
      </div>
      {(Object.keys(KINDS) as Kind[]).map((other) => (
        <div key={other} hidden={other !== kind}>
          <label className="field">
            {KINDS[other].label}
            <textarea
              name={other}
              rows={4}
              spellCheck={false}
              placeholder={former ? undefined : KINDS[other].hint}
              defaultValue={bodies[other] ?? ''}
            />
          </label>
        </div>
      ))}
      <Syntax topics={['Formulas']} />
    </FormDialog>
  );
}
