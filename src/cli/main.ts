#!/usr/bin/env node
import { run } from './run.ts';
import { EXIT } from './terminal.ts';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early; that is no fault of ours.
  if (error.code === 'EPIPE') process.exit();
  console.error(`staircase: The output could not be written (${error.message}).`);
  process.exit(EXIT.failed);
});

function showProgress(text: string): void {
  const { stderr } = process;
  stderr.cursorTo(0);
  // A line that wraps could not be written over.
  stderr.write(text.slice(0, (stderr.columns || 80) - 1));
  stderr.clearLine(1);
}

process.exitCode = await run(process.argv.slice(2), {
  print: (text) => console.log(text),
  isScreen: process.stdout.isTTY,
  warn: (text) => console.error(text),
  showProgress: process.stderr.isTTY ? showProgress : undefined,
  onInterrupt(stop) {
    process.once('SIGINT', stop);
    return () => process.off('SIGINT', stop);
  },
});
