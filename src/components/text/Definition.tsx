import * as Popover from '@radix-ui/react-popover';
import {
  useRef,
  useState,
  type DOMAttributes,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { Button } from '../controls/Button.tsx';
import { GLOSSARY, type TermName } from './glossary.ts';
import { Meaning } from './Meaning.tsx';

interface DefinitionProps extends Pick<
  DOMAttributes<HTMLElement>,
  'onPointerEnter' | 'onPointerLeave'
> {
  readonly of: TermName;
  readonly word: RefObject<HTMLElement | null>;
  readonly takesFocus: boolean;
  /** The reader has gone on to another entry. */
  readonly onFollow: () => void;
  readonly onClose: () => void;
}

/** Shows a glossary entry above its word for as long as it is mounted. */
export default function Definition({
  of,
  word,
  takesFocus,
  onFollow,
  onClose,
  ...hover
}: DefinitionProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  /** The entries that the reader has gone through. The last one is shown. */
  const [trail, setTrail] = useState<readonly TermName[]>([of]);
  const [dialog] = useState(() => document.querySelector<HTMLElement>('dialog[open]'));
  const shown = trail[trail.length - 1];
  const { name, source } = GLOSSARY[shown];
  const go = (next: readonly TermName[]): void => {
    onFollow();
    setTrail(next);
    box.current?.focus();
  };
  // Tab past the last defined word returns the focus to the word outside, as Enter on the box does.
  const leave = (event: KeyboardEvent): void => {
    const stops = [...event.currentTarget.querySelectorAll('.term, button')];
    const at = stops.indexOf(event.target as Element);
    const isLeaving =
      event.key === 'Tab'
        ? event.shiftKey
          ? at <= 0
          : at === stops.length - 1
        : at < 0 && ['Enter', ' '].includes(event.key);
    if (!isLeaving) return;
    event.preventDefault();
    onClose();
    word.current?.focus();
  };
  return (
    <Popover.Root open onOpenChange={onClose}>
      <Popover.Anchor virtualRef={word as RefObject<HTMLElement>} />
      {/* Whatever lies outside an open dialog is inert. */}
      <Popover.Portal container={dialog}>
        <Popover.Content
          ref={box}
          className="popover raised definition"
          aria-label={name}
          side="top"
          sideOffset={6}
          collisionPadding={8}
          onOpenAutoFocus={(event) => {
            event.preventDefault();
            if (takesFocus) box.current?.focus();
          }}
          onKeyDown={leave}
          onEscapeKeyDown={() => takesFocus && word.current?.focus()}
          // A click on the word is left to the word, which closes the definition itself.
          onInteractOutside={(event) =>
            word.current?.contains(event.target as Node) && event.preventDefault()
          }
          {...hover}
        >
          <strong>{name}</strong>
          <p>
            <Meaning of={shown} onFollow={(term) => go([...trail, term])} />
          </p>
          <p className="soft">{source}.</p>
          {trail.length > 1 && (
            <Button look="link" onClick={() => go(trail.slice(0, -1))}>
              Back to {GLOSSARY[trail[trail.length - 2]].name}
            </Button>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
