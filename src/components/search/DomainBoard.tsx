import { useMemo, type ReactNode } from 'react';
import { isQueens } from '../../core/problem/queens.ts';
import {
  drawChessboard,
  drawDomainList,
  type NodeDomains,
} from '../../core/views/drawing/boardDrawing.ts';
import { FittedPicture } from '../figure/FittedPicture.tsx';
import './search.css';

/** The domains at one node of a search: as a chessboard for n queens, and otherwise as a list. */
export function DomainBoard(domains: NodeDomains): ReactNode {
  const isBoard = useMemo(() => isQueens(domains.problem), [domains.problem]);
  return (
    <FittedPicture
      flows
      className={isBoard ? 'chessboard' : 'domain-board'}
      aria-label={isBoard ? 'Board' : 'Domains'}
      draw={({ width }) => (isBoard ? drawChessboard : drawDomainList)(domains, width)}
    />
  );
}
