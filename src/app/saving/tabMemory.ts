// The works of this tab with their undo histories, so that a reload finds them whatever other tabs do.
import type { View } from '../../core/formats/document/document.ts';
import { writeCompactDocument } from '../../core/formats/document/writeDocument.ts';
import { openWorkspaces } from '../page/page.ts';
import { storedViewOf } from '../workspace/shown.ts';
import type { UnreadFormula, Work } from '../workspace/workspace.ts';
import { bindingOf, isHeavy } from './autosave.ts';

const KEY = 'staircase:tab';

/** Steps of undo, and as many of redo, for each work; characters for the whole tab. */
const MOST = { steps: 50, characters: 2_000_000, works: 20 };

/** Steps are documents, the nearest to the present first. */
export type RememberedWork = View & {
  readonly workspace?: string;
  readonly unread?: UnreadFormula | null;
  readonly past?: readonly string[];
  readonly future?: readonly string[];
} & (
    | { readonly id: string; readonly writer: string }
    /** The document of a work that is not saved. */
    | { readonly text: string }
  );

/** The latest first. */
export function recallWorks(): RememberedWork[] {
  try {
    // The first release kept one work, and not in a list.
    const works: unknown[] = [JSON.parse(sessionStorage.getItem(KEY) ?? '[]')].flat();
    return works.filter((work): work is RememberedWork => typeof work === 'object' && !!work);
  } catch {
    return [];
  }
}

function describeWorks(characters: number): RememberedWork[] {
  let room = characters;
  const asFarAsFits = <Step>(steps: readonly Step[], write: (step: Step) => string): string[] => {
    const texts: string[] = [];
    for (const step of steps.slice(0, MOST.steps)) {
      const text = room > 0 ? write(step) : '';
      if (!text || text.length > room) break;
      room -= text.length;
      texts.push(text);
    }
    return texts;
  };
  const write = (work: Work): string => (isHeavy(work) ? '' : writeCompactDocument(work));

  const open = openWorkspaces().flatMap((workspace): RememberedWork[] => {
    const state = workspace.getState();
    const { past, present, future } = state.history;
    const binding = bindingOf(workspace);
    const [text] = binding ? [] : asFarAsFits([present], write);
    if (!binding && !text) return [];
    return [
      {
        ...storedViewOf(state),
        workspace: state.id,
        unread: state.unread,
        ...(binding ? { id: binding.savedId, writer: binding.writer } : { text }),
        past: asFarAsFits(past.toReversed(), write),
        future: asFarAsFits(future, write),
      },
    ];
  });
  const earlier = recallWorks()
    .filter(({ workspace }) => workspace && !open.some((other) => other.workspace === workspace))
    .filter((work) => !('text' in work) || asFarAsFits([work.text], String).length)
    .map(({ past = [], future = [], ...work }) => ({
      ...work,
      past: asFarAsFits(past, String),
      future: asFarAsFits(future, String),
    }));
  return [...open, ...earlier].slice(0, MOST.works);
}

function rememberWorks(): void {
  for (const characters of [MOST.characters, MOST.characters / 20]) {
    try {
      return sessionStorage.setItem(KEY, JSON.stringify(describeWorks(characters)));
    } catch {
      // Without room a reload opens the latest saved work, and no work is lost.
    }
  }
}

export function startTabMemory(): void {
  document.addEventListener('visibilitychange', () => document.hidden && rememberWorks());
  addEventListener('pagehide', rememberWorks);
}
