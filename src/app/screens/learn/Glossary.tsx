import type { ReactNode } from 'react';

import { GLOSSARY, type TermName } from '../../../components/text/glossary.ts';
import { GlossaryText } from '../../../components/text/GlossaryText.tsx';
import { LEARN } from './addresses.ts';
import { useArrival } from './useArrival.ts';

const TERMS = (Object.keys(GLOSSARY) as TermName[]).sort((one, other) =>
  GLOSSARY[one].name.localeCompare(GLOSSARY[other].name),
);

export function Glossary(): ReactNode {
  const heading = useArrival('Glossary');
  return (
    <>
      <header className="page-heading">
        <p className="overline">
          <a href={LEARN}>Learn</a>
        </p>
        <h2 ref={heading} tabIndex={-1}>
          Glossary
        </h2>
      </header>
      <dl className="glossary">
        {TERMS.map((own) => (
          <div key={own}>
            <dt>{GLOSSARY[own].name}</dt>
            <dd>
              <GlossaryText of={own} /> <span className="soft">{GLOSSARY[own].source}.</span>
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
