import type { ReactNode } from 'react';
import { Dialog, type Closable } from '../../components/controls/Dialog.tsx';
import { useGrowingCount } from '../../components/controls/useGrowingCount.ts';
import { Thumbnail } from '../../components/matrix/Thumbnail.tsx';
import { Title } from '../../components/text/Title.tsx';
import { EXAMPLES } from '../../core/examples/matrices.ts';
import {
  givenSelection,
  NETWORK_EXAMPLES,
  type NetworkExample,
} from '../../core/examples/networks.ts';

import { sampleScene } from '../../core/views/drawing/sample.ts';

import { isLoneMatrix } from '../../core/problem/problem.ts';
import { openingTime } from '../../core/views/options.ts';
import { readIntoWorkspace, reportUnopened } from '../opening/reading.ts';
import { nextWorkspace, openWork, openWorkspace } from '../page/navigation.ts';
import { useWorkspaceState } from '../workspace/context.ts';
import { GraphThumbnail } from './GraphThumbnail.tsx';

async function openNetworkExample({
  title,
  text,
  view: name,
  options,
  given,
}: NetworkExample): Promise<void> {
  const view = name && ({ screen: 'network', name, options, step: openingTime(name) } as const);
  const [workspace] = await readIntoWorkspace({ name: title, input: text }, ({ problem }) =>
    nextWorkspace({ title, problem, selection: givenSelection(problem, given), view }),
  );
  openWorkspace(workspace);
}

interface CardProps {
  readonly example: Pick<NetworkExample, 'title' | 'point'>;
  readonly onChoose: () => void;
  /** The thumbnail. */
  readonly children: ReactNode;
}

function Card({ example: { title, point }, onChoose, children }: CardProps): ReactNode {
  return (
    <li>
      <button type="button" className="card flex-row" onClick={onChoose}>
        {children}
        <span>
          <strong>
            <Title text={title} />
          </strong>{' '}
          <span className="soft">{point}</span>
        </span>
      </button>
    </li>
  );
}

const SCENES = EXAMPLES.map(({ problem }) => sampleScene(problem, 0));

function MatrixCards({ onClose }: Closable): ReactNode {
  return EXAMPLES.map((example, index) => {
    const scene = SCENES[index];
    const choose = (): void => {
      openWork(example);
      onClose();
    };
    return (
      <Card key={example.title} example={example} onChoose={choose}>
        {scene && <Thumbnail scene={scene} />}
      </Card>
    );
  });
}

function NetworkCards({ onClose }: Closable): ReactNode {
  const turns = useGrowingCount(NETWORK_EXAMPLES.length, 1, 0);
  return NETWORK_EXAMPLES.map((example, index) => {
    const choose = (): void => {
      openNetworkExample(example).catch(reportUnopened);
      onClose();
    };
    return (
      <Card key={example.title} example={example} onChoose={choose}>
        <GraphThumbnail text={example.text} hasTurn={index < turns} />
      </Card>
    );
  });
}

const SECTIONS = [
  ['Matrices', MatrixCards],
  ['Networks and tables', NetworkCards],
] as const;

export default function ExamplesDialog({ onClose }: Closable): ReactNode {
  const isOnNetwork = useWorkspaceState(({ history }) => !isLoneMatrix(history.present.problem));
  return (
    <Dialog title="Examples" size="wide" onClose={onClose}>
      {(isOnNetwork ? SECTIONS.toReversed() : SECTIONS).map(([name, Cards]) => (
        <section key={name} className="example-section">
          <h3>{name}</h3>
          <ul className="cards">
            <Cards onClose={onClose} />
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
