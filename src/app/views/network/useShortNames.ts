import { useMemo } from 'react';
import { labelShortener } from '../../../core/views/drawing/shortLabels.ts';

/** Gives the name at an index, cut to a width in ems so that it still differs from the others. */
export function useShortNames(
  named: readonly { readonly name: string }[],
  ems: number,
): (index: number) => string {
  return useMemo(() => {
    const names = named.map(({ name }) => name);
    const shorten = labelShortener(names, ems);
    return (index) => shorten(names[index]);
  }, [named, ems]);
}
