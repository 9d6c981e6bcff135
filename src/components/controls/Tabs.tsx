import type { KeyboardEvent, ReactNode } from 'react';

interface TabsProps<Tab extends string> {
  readonly label: string;
  readonly names: Readonly<Record<Tab, string>>;
  readonly chosen: Tab;
  readonly onChoose: (tab: Tab) => void;
}

/** A row of tabs, of which only the chosen one is in the tab order. The arrows reach the others. */
export function Tabs<Tab extends string>(props: TabsProps<Tab>): ReactNode {
  const { label, names, chosen, onChoose } = props;
  const tabs = Object.keys(names) as Tab[];
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent<HTMLElement>): void => {
    const step = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[key];
    if (!step) return;
    const next = (tabs.indexOf(chosen) + step) % tabs.length;
    onChoose(tabs[next]);
    currentTarget.querySelectorAll('button')[next].focus();
  };
  return (
    <div role="tablist" aria-label={label} className="tabs" onKeyDown={onKeyDown}>
      {tabs.map((tab) => (
        <button
          key={tab}
          type="button"
          role="tab"
          className="tab"
          aria-selected={tab === chosen}
          tabIndex={tab === chosen ? 0 : -1}
          onClick={() => onChoose(tab)}
        >
          {names[tab]}
        </button>
      ))}
    </div>
  );
}
