import { type ReactNode } from 'react';
import { Button } from '../../components/controls/Button.tsx';
import { useMediaQuery } from '../../components/controls/useMediaQuery.ts';
import { COMMANDS, type Command } from '../commands/commands.ts';
import { openFiles } from '../opening/files.ts';
import { PICKER, pickFiles, SCREENS, usePage } from '../page/page.ts';
import { toggleTheme } from '../page/theme.ts';
import { bindingOf, useSaving } from '../saving/autosave.ts';
import { CommandMenu } from '../views/common/CommandMenu.tsx';
import { useWorkspace } from '../workspace/context.ts';
import { useShownRecord } from './useShownRecord.ts';

const SAVING_WORDS = { saving: 'Saving…', saved: 'Saved', failed: 'Not saved' };

export function TopBar(): ReactNode {
  const { screen } = usePage((page) => page.route);
  const workspace = useWorkspace();
  const { id, isDeleted } = useShownRecord();
  const saving = useSaving(({ status }) =>
    isDeleted ? 'failed' : id || (bindingOf(workspace) && status === 'failed') ? status : null,
  );
  const isPhone = useMediaQuery('(width <= 40rem)');
  const { savedWorks, examples, paste, share, addToLesson, present, help } = COMMANDS;
  const open = { label: 'Open', run: pickFiles };
  const exporting = { ...COMMANDS.export, isEnabled: () => screen !== 'learn' };
  const theme = { label: 'Switch between light and dark', run: toggleTheme };
  const main: Command[] = [open, savedWorks, share, present];
  const others = [
    [examples, paste],
    [exporting, addToLesson],
    [theme, help],
  ];
  // A phone's bar has room for the menu alone.
  const [inBar, inMenu] = isPhone ? [[], [main, ...others]] : [main, others];
  return (
    <header className="top-bar flex-row">
      <h1 className="flex-row">
        <img src={document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href} alt="" />
        <span className="brand">Staircase</span>
      </h1>
      <nav aria-label="Screens">
        {Object.entries(SCREENS).map(([other, { name, address }]) => (
          <a
            key={other}
            className="tab flex-row"
            href={address}
            aria-current={other === screen ? 'page' : undefined}
          >
            {name}
          </a>
        ))}
      </nav>
      <div className="tools">
        <span className="saving small soft" data-saving={saving}>
          {saving && SAVING_WORDS[saving]}
        </span>
        {inBar.map((command) => (
          <Button key={command.label} onClick={() => command.run(workspace)}>
            {command.label}
          </Button>
        ))}
        <CommandMenu label={isPhone ? 'Menu' : 'More'} groups={inMenu} />
        <input
          id={PICKER}
          type="file"
          aria-label="Open file"
          multiple
          hidden
          onChange={({ target }) => {
            void openFiles([...(target.files ?? [])]);
            // Lets the same file be picked again.
            target.value = '';
          }}
        />
      </div>
    </header>
  );
}
