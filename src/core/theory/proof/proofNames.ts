// The names stand apart from the proofs, so that a link can be read without them.
export const PROOF_NAMES = ['lemma-1', 'lemma-2', 'obstruction'] as const;
export type ProofName = (typeof PROOF_NAMES)[number];
