// What is picked or dropped: a backup, hand-ins, a model with its other files, or files apart.
import { plural } from '../../core/basics/wording/counts.ts';
import { takeHandIns } from '../page/handIns.ts';
import { notify, usePage, type Notice } from '../page/page.ts';
import { reportUnopened } from './reading.ts';
import { openInput } from './sources.ts';

const MOST_NOTICES_JOINED = 3;

/** Each is saved, and the last is shown. One notice has whatever went wrong with any. */
async function openApart(files: readonly File[]): Promise<void> {
  const notices: Notice[] = [];
  for (const file of files) {
    await openInput(file.name, file);
    const { notice } = usePage.getState();
    // Only a reading that was cancelled says nothing.
    if (!notice || notices.includes(notice)) return;
    notices.push(notice);
  }
  if (files.length < 2) return;
  const doubts = notices.filter(({ kind }) => kind !== 'news');
  const refused = doubts.filter(({ kind }) => kind === 'refusal').length;
  const told = files.length > MOST_NOTICES_JOINED ? doubts : notices;
  notify(
    refused ? 'refusal' : doubts.length ? 'warning' : 'news',
    [
      ...told.map(({ text }) => text),
      `My work has ${files.length - refused} of the ${plural(files.length, 'file')}.`,
    ].join(' '),
  );
}

async function open(files: readonly File[], takesAny: boolean): Promise<void> {
  const mayBeBackup = files.length > 1 || /\.zip$|backup\.json$/i.test(files[0].name);
  if (mayBeBackup && (await (await import('./backups.ts')).restoreBackup(files))) return;
  if (await takeHandIns(files, takesAny)) return;
  // A folder may hold anything, and would flood My work.
  if (files.some(({ name }) => name.includes('/')))
    notify('refusal', 'There is no hand-in or backup in this folder. Choose its files instead.');
  else if (!files.some(({ name }) => /\.[md]zn$/i.test(name))) await openApart(files);
  else await openApart(await (await import('./models.ts')).openModel(files));
}

/** A file's name may be a path. With `takesAny`, whatever is no backup is taken for hand-ins. */
export async function openFiles(files: readonly File[], takesAny = false): Promise<void> {
  if (files.length) await open(files, takesAny).catch(reportUnopened);
}
