import { drawClassDiagram } from '../../../core/views/drawing/diagramDrawing.ts';
import type { AtlasChoices } from '../../page/atlasChoices.ts';
import { ATLAS_PAGES } from '../../tasks/atlasPages.ts';
import type { Subject } from './subject.ts';

export const atlasSubject = ({ height, width, isFolded, filter }: AtlasChoices): Subject => ({
  title: `Atlas ${height}x${width}`,
  figures: [
    {
      name: 'Classes',
      suffix: '',
      notes: 'Caption',
      async make({ isBare, resultOf }) {
        const pages = await resultOf(ATLAS_PAGES);
        const page = pages.find((other) => other.height === height && other.width === width);
        return drawClassDiagram(page ?? pages[0], { isFolded, filter, isBare });
      },
    },
  ],
  animations: [],
});
