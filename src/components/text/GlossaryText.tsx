import type { ReactNode } from 'react';
import { meaningOf } from './definedWords.ts';
import type { TermName } from './glossary.ts';
import { Term } from './Term.tsx';

/** A glossary entry's text, in which each word that another entry defines opens that definition. */
export function GlossaryText({ of }: { readonly of: TermName }): ReactNode {
  return meaningOf(of).map(({ text, term }, index) =>
    term ? (
      <Term key={index} of={term}>
        {text}
      </Term>
    ) : (
      text
    ),
  );
}
