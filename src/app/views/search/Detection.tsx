import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { FittedPicture } from '../../../components/figure/FittedPicture.tsx';
import { Term } from '../../../components/text/Term.tsx';
import type { Race } from '../../../core/solving/search/race.ts';
import { METHOD_NAMES } from '../../../core/solving/search/words.ts';
import { drawDetection } from '../../../core/views/drawing/detectionDrawing.ts';
import { nodeIn } from '../../../core/views/searchMoment.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { showingIn } from '../../workspace/playing.ts';

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** How many constraints come into the class as the search narrows the domains. */
export function Detection({ race }: { readonly race: Race }): ReactNode {
  const search = useWorkspaceState(useShallow(showingIn));
  const { method, classShares, isSampled } = race.racers[search.options.racer];
  const node = nodeIn(search, race);
  if (!classShares.length)
    return (
      <p className="empty-note soft">
        The search fails at its root, so there is nothing to detect.
      </p>
    );
  const middle = Math.floor(classShares.length / 2);
  return (
    <div className="detection flex-column">
      <p>
        Smaller domains leave smaller matrices, and more of those are{' '}
        <Term of="staircases">staircases</Term>. With {METHOD_NAMES[method]}, BC prunes like AC on{' '}
        {percent(classShares[0])} of the constraints at the start
        {middle > 0 && `, and on ${percent(classShares[middle])} at depth ${middle}`}.{' '}
        <span className="soft">
          Each figure is a mean over {isSampled ? 'a sample of ' : ''}the nodes that do not fail.
          The paper leaves this question open.
        </span>
      </p>
      <FittedPicture
        className="share-plot"
        role="img"
        aria-label="Share of the constraints against depth"
        draw={(room) => drawDetection(race, search.options.racer, node, room)}
      />
    </div>
  );
}
