import type { ReactNode } from 'react';
import type { FigureProps } from './FigureLayout.tsx';
import { ViewPicture } from '../common/ViewPicture.tsx';

/** A view that has no gestures of its own. */
export const PictureFigure = ({ question }: FigureProps): ReactNode => question ?? <ViewPicture />;
