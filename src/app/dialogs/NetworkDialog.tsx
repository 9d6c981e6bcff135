import { useState, type ReactNode } from 'react';
import { Dialog, type Closable } from '../../components/controls/Dialog.tsx';
import { Field } from '../../components/controls/Field.tsx';
import { FormDialog } from '../../components/controls/FormDialog.tsx';
import { Syntax } from '../../components/controls/Syntax.tsx';
import { members } from '../../core/basics/bits/bitSet.ts';
import {
  readNetwork,
  readNetworkText,
  writeNetworkText,
} from '../../core/formats/networkText/networkText.ts';
import { redeclare } from '../../core/formats/networkText/redeclare.ts';
import { parseDomain } from '../../core/problem/formula/declarations.ts';
import { writeValues } from '../../core/problem/formula/domain.ts';
import { adviceFrom, type Advised, type Note } from '../../core/problem/formula/notes.ts';
import { plainNotation } from '../../core/problem/formula/plainNotation.ts';
import { surprisesIn } from '../../core/problem/formula/surprises.ts';
import { InputError } from '../../core/problem/inputError.ts';
import { freshLabels } from '../../core/problem/labels.ts';
import { addVariables } from '../../core/problem/networkEdits.ts';
import { orderedLabels, weightOf, type Problem } from '../../core/problem/problem.ts';
import { range } from '../../core/basics/numbers.ts';
import { positionsOf } from '../../core/library/report.ts';
import { notify, type DialogRequest } from '../page/page.ts';
import { useWorkspace } from '../workspace/context.ts';
import { replaceProblem } from '../workspace/editing.ts';
import { selectValues } from '../workspace/exploring.ts';
import { selectedOf, shownNetworkOf } from '../workspace/network.ts';
import { chooseVariable } from '../workspace/showing.ts';
import { workOf } from '../workspace/workspace.ts';
import { ConstraintDialog, MOST_WEIGHT_AS_TEXT } from './ConstraintDialog.tsx';

const useProblem = (): Problem => useState(workOf(useWorkspace().getState()).problem)[0];

/** The field may repeat the variable's name, as in "x ∈ {1, 2}". */
function readValuesField(fields: FormData): Advised & { labels: readonly string[] } {
  const [plain, notes] = [plainNotation(String(fields.get('values'))), [] as Note[]];
  const { labels } = parseDomain(plain, 'v', notes);
  return { labels, advice: adviceFrom(notes, plain) };
}

const labelsIn = (fields: FormData): readonly string[] => readValuesField(fields).labels;

function VariableDialog({
  variable,
  onClose,
}: Closable & { readonly variable?: number }): ReactNode {
  const workspace = useWorkspace();
  const problem = useProblem();
  const former = variable === undefined ? undefined : problem.variables[variable];
  const model = former ?? problem.variables[problem.variables.length - 1];
  const submit = (fields: FormData): void => {
    const [name, labels] = [String(fields.get('name')).trim(), labelsIn(fields)];
    if (!name) throw new InputError('A name cannot be empty.');
    const declared = { name, labels, order: range(labels.length) };
    const changed =
      variable === undefined
        ? addVariables(problem, [declared])
        : redeclare(problem, variable, declared);
    replaceProblem(workspace, changed);
    // With other values, a formula may hold a surprise that it did not hold before.
    const [surprise] = changed.constraints.flatMap(
      ({ name: own, scope, formula, relation }, index) =>
        formula && relation !== problem.constraints[index].relation
          ? surprisesIn(
              formula,
              scope.map((member) => changed.variables[member]),
              relation,
            ).map(({ message }) => `${own}: ${message}`)
          : [],
    );
    if (surprise) notify('warning', surprise);
    chooseVariable(workspace, variable ?? problem.variables.length);
  };
  return (
    <FormDialog
      title={former ? `Change ${former.name}` : 'Add a variable'}
      action={former ? 'Change' : 'Add'}
      field="values"
      review={(fields) => readValuesField(fields).advice}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field
        label="Name"
        name="name"
        type="text"
        defaultValue={
          former?.name ??
          freshLabels(
            problem.variables.map(({ name }) => name),
            1,
          )[0]
        }
      />
      <Field
        label="Values, in order"
        name="values"
        type="text"
        defaultValue={writeValues(orderedLabels(model))}
      />
      <Syntax topics={['Domains']} />
      {problem.constraints.some(
        ({ scope, formula }) => !formula && scope.includes(variable ?? -1),
      ) && (
        <p className="soft">
          Only typed formulas are evaluated again. Other constraints allow a new value with
          everything if they are on two variables, and else with nothing.
        </p>
      )}
    </FormDialog>
  );
}

function SelectValuesDialog({
  variable,
  onClose,
}: Closable & { readonly variable: number }): ReactNode {
  const workspace = useWorkspace();
  const [state] = useState(workspace.getState);
  const declared = shownNetworkOf(state).network.problem.variables[variable];
  const selected = members(selectedOf(state)[variable]).map(
    (position) => declared.labels[declared.order[position]],
  );
  return (
    <FormDialog
      title={`Select values of ${declared.name}`}
      action="Select"
      field="values"
      review={(fields) => readValuesField(fields).advice}
      onSubmit={(fields) =>
        selectValues(workspace, variable, positionsOf(declared, labelsIn(fields)))
      }
      onClose={onClose}
    >
      <Field label="Values" name="values" type="text" defaultValue={writeValues(selected)} />
    </FormDialog>
  );
}

/** The text says neither what was skipped nor where a constraint came from, so those are carried over. */
function withOrigins(read: Problem, former: Problem): Problem {
  const origins = new Map(
    former.constraints.map(({ name, source, decomposed }) => [name, { source, decomposed }]),
  );
  const constraints = read.constraints.map((constraint) => {
    const origin = origins.get(constraint.name);
    return origin?.decomposed ? { ...constraint, ...origin } : constraint;
  });
  return { ...former, variables: read.variables, constraints, comments: read.comments };
}

function TextDialog({ onClose }: Closable): ReactNode {
  const workspace = useWorkspace();
  const problem = useProblem();
  if (weightOf(problem) > MOST_WEIGHT_AS_TEXT) {
    return (
      <Dialog title="The network as text" onClose={onClose}>
        <p>This network is too large to edit as text. Change its constraints one at a time.</p>
      </Dialog>
    );
  }
  const submit = (fields: FormData): void =>
    replaceProblem(workspace, withOrigins(readNetworkText(String(fields.get('text'))), problem));
  return (
    <FormDialog
      title="The network as text"
      action="Apply"
      field="text"
      review={(fields) => readNetwork(String(fields.get('text'))).advice}
      size="medium"
      onSubmit={submit}
      onClose={onClose}
    >
      <label className="field">
        <span className="visually-hidden">Statements</span>
        <textarea
          name="text"
          rows={12}
          wrap="off"
          spellCheck={false}
          defaultValue={writeNetworkText(problem)}
        />
      </label>
      <Syntax topics={['Networks', 'Formulas', 'Domains']} />
    </FormDialog>
  );
}

interface NetworkDialogProps extends Closable {
  readonly request: Extract<
    DialogRequest,
    { kind: 'network-text' | 'variable' | 'constraint' | 'select-values' }
  >;
}

export default function NetworkDialog({ request, onClose }: NetworkDialogProps): ReactNode {
  switch (request.kind) {
    case 'network-text':
      return <TextDialog onClose={onClose} />;
    case 'variable':
      return <VariableDialog variable={request.variable} onClose={onClose} />;
    case 'constraint':
      return (
        <ConstraintDialog constraint={request.constraint} scope={request.scope} onClose={onClose} />
      );
    case 'select-values':
      return <SelectValuesDialog variable={request.variable} onClose={onClose} />;
  }
}
