// The current MiniZinc compiler. Its package runs it as WebAssembly only in a browser's worker, so
// the worker's script is given the two functions that it needs from one.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const pathOf = (file) => require.resolve(`minizinc/${file}`);
const script = readFileSync(pathOf('minizinc-worker.js'), 'utf8');

/** The files that the compiler has in its folder of standard files. */
export const standardFiles = () =>
  [...script.matchAll(/"\/usr\/share\/minizinc\/std\/([^/"]+\.mzn)"/g)].map(([, name]) => name);

/** Gives a function that solves `model.mzn` among some files, and returns what was printed. */
export async function startCompiler() {
  let listener;
  let printed = '';
  new Function('addEventListener', 'postMessage', 'require', '__dirname', script)(
    (_, given) => (listener = given),
    ({ type, stdout, stderr }) => type === 'exit' && (printed = stdout || stderr),
    require,
    '',
  );
  await listener({ data: { wasmURL: pathOf('minizinc.wasm'), dataURL: pathOf('minizinc.data') } });
  return async (files, ...flags) => {
    // It sets the exit code of the process, as if it were the command.
    const { exitCode } = process;
    await listener({ data: { files, args: ['--solver', 'gecode', ...flags, 'model.mzn'] } });
    process.exitCode = exitCode;
    return printed;
  };
}
