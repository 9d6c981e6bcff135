// Every view obeys three laws: its export is its picture, a link restores it, and a lesson keeps it.
import { describe, expect, test, vi } from 'vitest';
import { writeFragment } from '../../core/formats/document/link.ts';
import { readProblem } from '../../core/formats/readProblem.ts';
import { writeSvg } from '../../core/formats/write/svg.ts';
import { readLesson } from '../../core/teaching/lesson/readLesson.ts';
import { VIEW_NAMES } from '../../core/views/viewNames.ts';
import { drawView, VIEWS } from '../../core/views/views.ts';
import { lookOf, sectionFor } from '../dialogs/addition.ts';
import { workSubject } from '../dialogs/export/workSubject.ts';
import { OPERATIONS } from '../tasks/operations.ts';
import { createTask, resultOf } from '../tasks/task.ts';
import { figureWorkspace } from '../views/figures/figureWorkspace.ts';
import { showStoredView, shownIn, storedViewOf } from './shown.ts';
import { createWorkspace, workOf } from './workspace.ts';

vi.mock('../tasks/workerTask.ts', () => ({
  workerTask: (name, input) =>
    createTask(async () =>
      structuredClone(await OPERATIONS[name](structuredClone(input), () => {})),
    ),
}));

const SCRAMBLED = '  1 2 3 4\na 1 1 0 1\nb 0 1 1 0\nc 1 1 1 1\nd 0 1 1 1';
const NO_ORDER = '  1 2 3 4\na 0 1 1 1\nb 1 0 1 1\nc 1 1 0 1\nd 1 1 1 1';
const TABLE = 'var x, y, z: 1..3\nx + y >= z + 2';
const NETWORK = 'var x, y, z: 1..4\nx < y\ny != z\nabs(x - z) <= 1';
const SPLITS = '[[-1,0,[[0,1],[0,1,2,3],[0,1,2,3]]],[-1,0,[[2,3],[0,1,2,3],[0,1,2,3]]]]';

/** Each view with options that are not as usual. Those marked `true` are figures of lessons alone, whose link is the lesson's. */
const CASES = {
  matrix: [SCRAMBLED, 'lit=bc-ac links=yes'],
  supports: ['x < y, x: 1..4, y: 1..4', '', true],
  conditions: [SCRAMBLED, 'compare=rc-ac', true],
  median: [SCRAMBLED, 'points="(a,4) (b,2) (d,3)"', true],
  graph: [SCRAMBLED, 'detail=chains', true],
  partition: [SCRAMBLED, '', true],
  obstruction: [NO_ORDER, '', true],
  orders: [SCRAMBLED, '', true],
  proof: [SCRAMBLED, 'proves=lemma-2 step=2', true],
  pruning: [SCRAMBLED, 'keep="x=a" level=rc lanes=rc,ac step=2'],
  reordering: [SCRAMBLED, 'step=2'],
  'before-after': [SCRAMBLED, 'step=end'],
  map: [SCRAMBLED, ''],
  nearest: [NO_ORDER, '', true],
  'best-order': [NO_ORDER, 'before=d,c,b,a,4,1,2,3'],
  repair: [NO_ORDER, ''],
  'what-if': [NO_ORDER, ''],
  slices: [TABLE, '', true],
  projections: [TABLE, '', true],
  network: [NETWORK, `dragged='[["x",0.9,0.1]]'`],
  propagation: [NETWORK, `level=ac splits='${SPLITS}' split=1 arcs='[[1,3]]' step=4`],
  'shared-order': [NETWORK, 'variable=z step=1'],
  search: [NETWORK, 'methods=fc,ac variables=given branching=values racer=1 step=3'],
  solutions: [NETWORK, 'methods=bc solution=2'],
  detection: [NETWORK, 'methods=ac,bc solutions=first nodes=100 node=1'],
};

const MORE = [
  ['matrix', TABLE, 'slice=3'],
  ['pruning', TABLE, 'keep="x=1" slice=2 step=3'],
];

function workspaceOf(section) {
  const { sections, remarks } = readLesson(`# Laws\n\n${section}`);
  expect(remarks).toEqual([]);
  return figureWorkspace('Title', sections[0].figure);
}

const pictureOf = (workspace) => writeSvg(drawView(shownIn(workspace.getState())));

test('every view has a case', () => expect(Object.keys(CASES)).toEqual([...VIEW_NAMES]));

describe.each([
  ...Object.entries(CASES).map(([view, rest]) => [view, view, ...rest]),
  ...MORE.map((rest) => [`${rest[0]}-of-a-table`, ...rest]),
])('%s', (name, view, content, options, isLessonOnly) => {
  const open = () =>
    workspaceOf(`## T\n\n\`\`\`staircase view=${view} ${options}\n${content}\n\`\`\``);

  test('its export is its picture', async () => {
    const workspace = open();
    const [first] = workSubject(workspace.getState()).figures;
    const exported = writeSvg(await first.make({ isBare: false, resultOf }));
    expect(exported).toBe(pictureOf(workspace));
    await expect(exported).toMatchFileSnapshot(`../../../snapshots/${name}.svg`);
  });

  test('a link and a reload restore it', () => {
    const workspace = open();
    const state = workspace.getState();
    const stored = storedViewOf(state);
    const linked = createWorkspace(readProblem(writeFragment({ ...workOf(state), view: stored })));
    const reloaded = createWorkspace(workOf(state));
    showStoredView(reloaded, JSON.parse(JSON.stringify(stored)));
    for (const restored of [linked, reloaded]) {
      const again = shownIn(restored.getState());
      for (const option of VIEWS[view].options)
        expect(again.options[option]).toEqual(shownIn(state).options[option]);
      if (!isLessonOnly) expect(pictureOf(restored)).toBe(pictureOf(workspace));
    }
  });

  test('Add to lesson keeps it', () => {
    const workspace = open();
    const offer = { title: 'Title', figure: shownIn(workspace.getState()) };
    expect(offer.figure.view).toBe(view);
    expect(pictureOf(workspaceOf(sectionFor(offer, lookOf(offer), 'Title')))).toBe(
      pictureOf(workspace),
    );
  });
});

test.each([
  [
    { screen: 'workbench', story: 'reordering', level: 'ac', step: 2 },
    SCRAMBLED,
    { view: 'reordering', time: 2 },
  ],
  [
    { screen: 'workbench', story: 'pruning', level: 'ac', step: 2 },
    SCRAMBLED,
    { view: 'matrix', time: 2, options: { level: 'ac' } },
  ],
  [
    { screen: 'network', panel: 'propagation', story: 'pruning', level: 'rc', step: 3 },
    NETWORK,
    { view: 'propagation', time: 3 },
  ],
  [
    { screen: 'network', panel: 'race', story: 'pruning', level: 'bc', step: 3 },
    NETWORK,
    { view: 'solutions', time: 0 },
  ],
  [
    { screen: 'network', panel: 'order', story: 'reordering', level: 'bc', step: 0 },
    NETWORK,
    { view: 'shared-order' },
  ],
  [
    { screen: 'network', name: 'search', options: { racer: '2' }, step: 3 },
    NETWORK,
    { view: 'search', time: 0, options: { racer: 0 } },
  ],
  [{ screen: 'workbench', name: 'repair' }, TABLE, { view: 'matrix', seeking: null }],
])('a stored link opens on its view: %j', (view, text, expected) => {
  const link = writeFragment({ ...readProblem(text), view });
  expect(createWorkspace(readProblem(link)).getState()).toMatchObject(expected);
});
