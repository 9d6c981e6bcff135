import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { Check } from 'lucide-react';
import { Fragment, useRef, type ReactElement, type ReactNode } from 'react';

export interface MenuItem {
  readonly label: string;
  readonly hint?: string;
  readonly disabled?: boolean;
  /** Given for an item that is either on or off. */
  readonly checked?: boolean;
  readonly run: () => void;
}

interface MenuProps {
  readonly groups: readonly (readonly MenuItem[])[];
  readonly trigger: ReactElement;
  /** This is given when the trigger is only an anchor, so that the caller restores the focus. */
  readonly onClosed?: () => void;
}

/** The menu opens as it mounts, so that its code need not be fetched until it is asked for. */
export default function Menu({ groups, trigger, onClosed }: MenuProps): ReactNode {
  const chosen = useRef<MenuItem>(null);
  const opener = useRef<HTMLButtonElement>(null);
  // The item runs once the focus is back, so that a dialog it opens returns the focus there.
  const finish = (event: Event): void => {
    const item = chosen.current;
    chosen.current = null;
    if (item || onClosed) event.preventDefault();
    if (onClosed) onClosed();
    else if (item) opener.current?.focus();
    item?.run();
  };
  return (
    <Dropdown.Root modal={false} defaultOpen>
      <Dropdown.Trigger asChild ref={opener}>
        {trigger}
      </Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          className="menu raised"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={finish}
        >
          {groups.map((items, index) => (
            <Fragment key={index}>
              {index > 0 && <Dropdown.Separator className="menu-rule" />}
              {items.map((item) => (
                <Dropdown.Item
                  key={item.label}
                  className="menu-item flex-row"
                  disabled={item.disabled}
                  {...(item.checked !== undefined && {
                    role: 'menuitemcheckbox',
                    'aria-checked': item.checked,
                  })}
                  onSelect={() => (chosen.current = item)}
                >
                  {item.label}
                  {item.checked && <Check aria-hidden />}
                  {item.hint && (
                    <span className="soft" aria-hidden>
                      {item.hint}
                    </span>
                  )}
                </Dropdown.Item>
              ))}
            </Fragment>
          ))}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}
