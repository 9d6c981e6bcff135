import type { OrderedMatrix } from '../../problem/orderedMatrix.ts';
import type { MatrixVerdict } from '../verdict/verdict.ts';
import { proveLemmaOne, proveLemmaTwo } from './lemmas.ts';
import { proveNoOrder } from './noOrder.ts';
import type { ProofName } from './proofNames.ts';
import { namesIn, type ProofStep } from './proofStep.ts';

const PROOFS = { 'lemma-1': proveLemmaOne, 'lemma-2': proveLemmaTwo, obstruction: proveNoOrder };

/** At least one step. Like the lemmas, it speaks of the supported values. */
export const proofOf = (
  name: ProofName,
  ordered: OrderedMatrix,
  verdict: MatrixVerdict,
): ProofStep[] => PROOFS[name](verdict, namesIn(ordered));
