import { ExternalLink } from 'lucide-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { usePage } from '../../page/page.ts';
import { linkTo } from '../../saving/link.ts';
import './embed.css';

const openLink = (): string => linkTo(usePage.getState().workspace.getState());

/** The address is worked out as it is followed, so that it carries the reader's edits. */
function refresh({ currentTarget }: MouseEvent<HTMLAnchorElement>): void {
  currentTarget.href = openLink();
}

export default function EmbedBar({ children }: { readonly children?: ReactNode }): ReactNode {
  const [first] = useState(openLink);
  return (
    <footer className="embed-bar flex-row small soft">
      {children}
      <a href={first} target="_blank" rel="noopener" onPointerDown={refresh} onClick={refresh}>
        Open in Staircase <ExternalLink aria-hidden />
      </a>
    </footer>
  );
}
