import type { ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Label, LabelSeries } from '../../../components/text/Label.tsx';
import { Term } from '../../../components/text/Term.tsx';
import { CLAIMS, type Claim } from '../../../core/theory/verdict/counterexample.ts';
import { ROWS, type Line } from '../../../core/basics/grid/axes.ts';
import { LINE_NOUNS } from '../../../core/basics/wording/counts.ts';
import type { AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';
import { Finding } from './Finding.tsx';

const HEADLINES: Record<Claim, { holds: string; fails: string }> = {
  'bc-rc': { holds: 'The 1s hang together', fails: 'The 1s are broken up' },
  'rc-ac': { holds: 'No 1 lies between two 0s', fails: 'A 1 lies between two 0s' },
  'bc-ac': { holds: 'So BC is as strong as AC', fails: 'So BC is weaker than AC' },
};

interface ClaimProps {
  readonly shown: AnalyzedMatrix;
  readonly claim: Claim;
}

/** A claim's condition in the paper's words, and where it fails. */
export function ConditionSentence({
  shown: {
    verdict: { medianFault, complementFault },
    ordered: { labels },
  },
  claim,
}: ClaimProps): ReactNode {
  const named = ({ axis, position }: Line): ReactNode => (
    <>
      {LINE_NOUNS[axis]} <Label text={labels[axis][position]} />
    </>
  );
  const connected = <Term of="connectedRowConvex">connected row convex</Term>;
  if (claim === 'bc-ac')
    return (
      <>
        <Term of="staircases">Theorem 1</Term>{' '}
        {medianFault || complementFault
          ? 'needs both conditions.'
          : 'applies: both conditions hold.'}
      </>
    );
  if (claim === 'rc-ac')
    return (
      <>
        {complementFault ? <>See {named(complementFault)}</> : 'Each line keeps its 0s together'}:
        the{' '}
        <Term of="complementRowConvex">complement is {complementFault && 'not '}row convex</Term>.
      </>
    );
  if (!medianFault) return <>No line has a gap, and neighbours touch: {connected}.</>;
  return medianFault.kind === 'gap' ? (
    <>
      A 0 splits the 1s of {named(medianFault.line)}: not {connected}.
    </>
  ) : (
    <>
      The 1s of rows <LabelSeries labels={medianFault.rows.map((row) => labels[ROWS][row])} /> do
      not touch: not {connected}.
    </>
  );
}

interface ConditionsProps {
  readonly shown: AnalyzedMatrix;
  readonly claims?: readonly Claim[];
  readonly onCounterexample?: (claim: Claim) => void;
}

/** List items for the two lemmas and the theorem. */
export function Conditions({
  shown,
  claims = ['bc-rc', 'rc-ac', 'bc-ac'],
  onCounterexample,
}: ConditionsProps): ReactNode {
  return claims.map((claim) => {
    const holds = !shown.verdict.counterexamples[claim];
    const [weaker, stronger] = CLAIMS[claim].map((level) => level.toUpperCase());
    return (
      <Finding
        key={claim}
        holds={holds}
        headline={HEADLINES[claim][holds ? 'holds' : 'fails']}
        consequence={`${weaker} ${holds ? '≡' : '≠'} ${stronger}`}
        evidence={{ kind: 'claim', claim }}
      >
        <ConditionSentence shown={shown} claim={claim} />{' '}
        {!holds && claim !== 'bc-ac' && onCounterexample && (
          <Button
            look="link"
            aria-label={`Counterexample for ${weaker} and ${stronger}`}
            onClick={() => onCounterexample(claim)}
          >
            Counterexample
          </Button>
        )}
      </Finding>
    );
  });
}
