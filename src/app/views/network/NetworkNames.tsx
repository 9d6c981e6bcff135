import { useMemo, type ReactNode } from 'react';
import { PlainNames } from '../../../components/text/plainNames.ts';
import { symbolsAmongWords } from '../../../core/views/drawing/textWidth.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { workOf } from '../../workspace/workspace.ts';

/** Inside it, the names of the network's variables are all symbols or all words. */
export function NetworkNames({ children }: { readonly children: ReactNode }): ReactNode {
  const variables = useWorkspaceState((state) => workOf(state).problem.variables);
  const names = useMemo(() => symbolsAmongWords(variables), [variables]);
  return <PlainNames value={names.size ? names : null}>{children}</PlainNames>;
}
