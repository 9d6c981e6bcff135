import type { Need, Prepared } from '../../core/views/preparations.ts';
import type { Shown } from '../../core/views/view.ts';
import { VIEWS } from '../../core/views/views.ts';
import { finishedTask, type Task } from '../tasks/task.ts';
import { workerTask } from '../tasks/workerTask.ts';
import { derive } from './cache.ts';
import { recordOf } from './matrix.ts';
import { propagationTaskOf } from './network.ts';
import { raceTaskOf } from './search.ts';
import { networkVerdictTaskOf } from './verdicts.ts';
import { workOf, type WorkspaceState } from './workspace.ts';

/** The slow work that a view is drawn from. What the screen has worked out is not done again. */
export function preparationOf(state: WorkspaceState, shown: Shown): Task<Prepared[Need]> | null {
  const { needs } = VIEWS[shown.view];
  switch (needs) {
    case undefined:
      return null;
    case 'runs':
      return propagationTaskOf(state);
    case 'verdict':
      return networkVerdictTaskOf(state);
    case 'race':
      // A search that has not been started is run by the rules that are set.
      return raceTaskOf({ ...state, options: { ...state.options, started: true } });
    default: {
      const known = {
        repair: state.preview?.repair?.found,
        bestOrder: state.isIsolated && recordOf(state),
        map: null,
      }[needs];
      return known
        ? finishedTask(known)
        : derive(state, needs, [workOf(state).problem, state.constraint], () =>
            workerTask('prepareView', shown),
          );
    }
  }
}
