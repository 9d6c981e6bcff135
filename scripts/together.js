// Runs the named npm scripts side by side, and fails if any of them does.
import { spawn } from 'node:child_process';

for (const name of process.argv.slice(2)) {
  spawn(`npm run -s ${name}`, { shell: true, stdio: 'inherit' }).on('exit', (code) => {
    if (code !== 0) process.exitCode = 1;
  });
}
