import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../../components/controls/Button.tsx';
import { Term } from '../../../components/text/Term.tsx';
import { PROPERTIES, propertiesSetTo } from '../../../core/theory/atlas/properties.ts';
import { PLAIN_NAMES, PROPERTY_NAMES } from '../../../core/theory/atlas/words.ts';
import { setAtlasFilter, useAtlasChoices } from '../../page/atlasChoices.ts';

const TERMS = {
  monotone: 'monotone',
  equivalent: 'staircases',
  connected: 'connectedRowConvex',
  rowConvex: 'rowConvex',
  complementRowConvex: 'complementRowConvex',
  reorderable: 'workingOrders',
} as const;

/** The properties that the question names, or all of them, each with its two switches. */
export function Properties({ hasSwitches }: { readonly hasSwitches: boolean }): ReactNode {
  const filter = useAtlasChoices((choices) => choices.filter);
  const named = [true, false].flatMap((wanted) => propertiesSetTo(filter, wanted));
  return (
    <ul aria-label="Properties" className="properties">
      {(hasSwitches ? PROPERTIES : named).map((property) => (
        <li key={property} className="flex-row">
          {hasSwitches ? (
            [true, false].map((wanted) => (
              <IconButton
                key={String(wanted)}
                icon={wanted ? Check : X}
                label={`${wanted ? 'Require' : 'Exclude'} ${PROPERTY_NAMES[property]}`}
                aria-pressed={filter[property] === wanted}
                onClick={() =>
                  setAtlasFilter({
                    ...filter,
                    [property]: filter[property] === wanted ? undefined : wanted,
                  })
                }
              />
            ))
          ) : filter[property] ? (
            <Check role="img" aria-label="Required:" color="var(--good)" />
          ) : (
            <X role="img" aria-label="Excluded:" color="var(--bad)" />
          )}
          <span>
            <Term of={TERMS[property]}>{PLAIN_NAMES[property]}</Term>{' '}
            {hasSwitches && <i className="soft small">{PROPERTY_NAMES[property]}</i>}
          </span>
        </li>
      ))}
    </ul>
  );
}
