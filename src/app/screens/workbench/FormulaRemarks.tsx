import type { ReactNode } from 'react';
import { Remark } from '../../../components/controls/Remark.tsx';
import type { FieldAdvice } from '../../../core/problem/formula/formula.ts';
import type { InputErrorData } from '../../../core/problem/inputError.ts';
import type { Action } from '../../page/page.ts';

interface FormulaRemarksProps {
  readonly mistake?: InputErrorData;
  readonly advice: readonly FieldAdvice[];
  /** Whether the matrix has a formula to go back to. */
  readonly hasFormula: boolean;
  readonly onType: (field: FieldAdvice['field'], text: string) => void;
  readonly onDiscard: () => void;
  readonly onKeep: (settled: FieldAdvice) => void;
}

/** The mistake in the formula bar, or the warnings about it. */
export default function FormulaRemarks({
  mistake,
  advice,
  hasFormula,
  onType,
  onDiscard,
  onKeep,
}: FormulaRemarksProps): ReactNode {
  const typing = (label: string, field: FieldAdvice['field'] = 'text', text?: string): Action[] =>
    text === undefined ? [] : [{ label, run: () => onType(field, text) }];
  if (mistake) {
    const back = { label: hasFormula ? 'Back to the last formula' : 'Clear', run: onDiscard };
    const { field, corrected } = mistake.place ?? {};
    return (
      <Remark
        isMistake
        message={mistake.message}
        actions={[...typing('Correct it', field, corrected), back]}
      />
    );
  }
  return advice.map((one, index) => (
    <Remark
      key={index}
      message={one.message}
      actions={[
        ...typing(one.offer?.label ?? '', one.field, one.offer?.text),
        { label: 'Keep as written', run: () => onKeep(one) },
      ]}
    />
  ));
}
