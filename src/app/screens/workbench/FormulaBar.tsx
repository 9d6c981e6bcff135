import { useEffect, useId, useMemo, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { MarkedInput } from '../../../components/controls/MarkedInput.tsx';
import { onDemand } from '../../../components/controls/onDemand.tsx';
import { LoadedSyntaxSheet } from '../../../components/controls/Syntax.tsx';
import { writeDomain } from '../../../core/problem/formula/domain.ts';
import type {
  FieldAdvice,
  FormulaInput,
  FormulaReading,
} from '../../../core/problem/formula/formula.ts';
import { InputError, type InputErrorData } from '../../../core/problem/inputError.ts';
import { asInteger } from '../../../core/problem/labels.ts';
import { isLoneMatrix, numberedLabels, type Problem } from '../../../core/problem/problem.ts';
import { AXES, byAxis, type Axis } from '../../../core/basics/grid/axes.ts';
import { LINE_NOUNS } from '../../../core/basics/wording/counts.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { storedMatrixOf } from '../../workspace/matrix.ts';
import { workOf, type Workspace } from '../../workspace/workspace.ts';
import './formula.css';

/** With numbers this long a domain is large, so its matrix waits for a pause in the typing. */
const LARGE_DOMAIN = /\d{4}/;
const PAUSE = 350;

/** The matrix's own formula; for one without, the domains that a new formula would get. */
function inputOf(
  variables: Problem['variables'],
  scope: readonly number[],
  formula?: string,
): FormulaInput {
  const domains = byAxis((axis) => {
    const { name, labels } = variables[scope[axis]];
    if (formula !== undefined) return writeDomain({ name, labels });
    const areNumbers = labels.every((label) => asInteger(label) !== null);
    return writeDomain({
      name: 'xy'[axis],
      labels: areNumbers
        ? labels.toSorted((one, other) => Number(one) - Number(other))
        : numberedLabels(labels.length),
    });
  });
  return { text: formula ?? '', domains };
}

interface Draft {
  readonly input: FormulaInput;
  /** A draft without a mistake holds for as long as this is the work's problem. */
  readonly problem: Problem;
  readonly mistake?: InputErrorData;
  readonly advice?: readonly FieldAdvice[];
  /** Whether the text declares each domain itself. */
  readonly declares?: FormulaReading['declares'];
}

type Follow = (workspace: Workspace, input: FormulaInput) => FormulaReading;

/** The reader of typed text is large, so it is fetched when the bar first gets the focus. */
let follow: Follow | undefined;
const FormulaRemarks = onDemand(() => import('./FormulaRemarks.tsx'));
async function fetchFollow(): Promise<Follow> {
  FormulaRemarks.preload();
  return (follow = (await import('./followFormula.ts')).followFormula);
}
const NOT_FETCHED =
  'The reader of formulas could not be fetched. Check the network, or reload the page.';

function tryOut(workspace: Workspace, input: FormulaInput, read: Follow): Draft {
  const { problem } = workOf(workspace.getState());
  try {
    return { input, problem, ...(input.text.trim() && read(workspace, input)) };
  } catch (error) {
    if (!(error instanceof InputError && error.place?.field !== undefined)) throw error;
    return { input, mistake: error.toJSON(), problem };
  }
}

export function FormulaBar(): ReactNode {
  const workspace = useWorkspace();

  const { problem, constraint } = useWorkspaceState(storedMatrixOf);
  const [{ variables }, { scope, formula }] = [problem, problem.constraints[constraint]];
  const settled = useMemo(() => inputOf(variables, scope, formula), [variables, scope, formula]);
  const [stored, setStored] = useState<Draft | null>(null);
  if (stored && stored.problem !== problem) setStored(null);
  const unread = useWorkspaceState((state) => state.unread);
  const draft: Partial<Draft> = (unread?.constraint === constraint ? unread : stored) ?? {};
  const { input = settled, mistake, advice = [], declares } = draft;
  // Text with a mistake stands nowhere else, so the workspace keeps it.
  const setDraft = (next: Draft | null): void => {
    setStored(next?.mistake ? null : next);
    workspace.setState({
      unread: next?.mistake ? { constraint, input: next.input, mistake: next.mistake } : null,
    });
  };
  // A domain that the text declares overrules its box, so the box shows that domain.
  const domains = byAxis((axis) => (declares?.[axis] ? settled : input).domains[axis]);
  const [below, setBelow] = useState<'remarks' | 'syntax' | null>('remarks');
  const messageId = useId();
  const bar = useRef<HTMLDivElement>(null);
  /** The input that waits for a pause or for the reader. Any other change of the work drops it. */
  const waiting = useRef<FormulaInput>(null);
  useEffect(() => () => void (waiting.current = null), [problem]);

  const change = (next: FormulaInput): void => {
    waiting.current = next;
    setBelow((shown) => shown ?? 'remarks');
    const pause = LARGE_DOMAIN.test([next.text, ...next.domains].join(' ')) ? PAUSE : 0;
    if (follow && !pause) return setDraft(tryOut(workspace, next, follow));
    setDraft({ input: next, problem });
    Promise.all([fetchFollow(), new Promise((resolve) => setTimeout(resolve, pause))]).then(
      ([read]) => waiting.current === next && setDraft(tryOut(workspace, next, read)),
      () =>
        waiting.current === next &&
        setDraft({ input: next, problem, mistake: new InputError(NOT_FETCHED).toJSON() }),
    );
  };
  const type = (field: 'text' | Axis, text: string): void =>
    change(
      field === 'text'
        ? { ...input, text }
        : {
            // To edit a box is to take the domains out of the text.
            text: declares?.includes(true) ? settled.text : input.text,
            domains: byAxis((axis) => (axis === field ? text : domains[axis])),
          },
    );
  const common = (
    field: 'text' | Axis,
  ): Pick<Parameters<typeof MarkedInput>[0], 'mark' | 'aria-describedby'> =>
    mistake?.place?.field === field
      ? { mark: mistake.place.span ?? null, 'aria-describedby': messageId }
      : { mark: null };

  return (
    <div
      ref={bar}
      className="formula-bar"
      data-idle={!input.text}
      data-invalid={Boolean(mistake)}
      onFocus={() => void fetchFollow().catch(() => undefined)}
      onBlur={({ currentTarget, relatedTarget }) => {
        workspace.setState({ isTyping: false });
        if (!currentTarget.contains(relatedTarget))
          setBelow((shown) => (mistake || shown === 'syntax' ? 'remarks' : shown));
      }}
      onKeyDown={({ key }) => key === 'Escape' && setBelow(null)}
    >
      <MarkedInput
        className="formula"
        aria-label="Formula"
        placeholder={
          isLoneMatrix(problem)
            ? 'Type a formula, such as x < y'
            : 'Type a formula for this constraint'
        }
        value={input.text}
        onChange={({ target }) => type('text', target.value)}
        {...common('text')}
      />
      {isLoneMatrix(problem) &&
        AXES.map((axis) => (
          <MarkedInput
            key={axis}
            className="domain"
            aria-label={`Domain of the ${LINE_NOUNS[axis]}s`}
            value={domains[axis]}
            onChange={({ target }) => type(axis, target.value)}
            {...common(axis)}
          />
        ))}
      <Button
        aria-expanded={below === 'syntax'}
        onClick={() => setBelow(below === 'syntax' ? 'remarks' : 'syntax')}
      >
        Syntax
      </Button>
      <div
        id={messageId}
        className="formula-remarks raised"
        tabIndex={-1}
        aria-live="polite"
        data-shows={below}
        // A button goes with its remark, so the focus returns to the formula.
        onClick={({ target }) =>
          target instanceof HTMLButtonElement && bar.current?.querySelector('input')?.focus()
        }
      >
        <FormulaRemarks
          isWanted={below !== null && (Boolean(mistake) || advice.length > 0)}
          mistake={mistake}
          advice={advice}
          hasFormula={Boolean(settled.text)}
          onType={type}
          onDiscard={() => setDraft(null)}
          onKeep={(kept) =>
            setDraft({ input, problem, declares, advice: advice.filter((one) => one !== kept) })
          }
        />
        <LoadedSyntaxSheet isWanted={below === 'syntax'} topics={['Formulas', 'Domains']} />
      </div>
    </div>
  );
}
