// Gathers the items of a model from all its files.
import { quote, refusal } from '../../problem/inputError.ts';
import { MAX_NESTING } from '../../problem/limits.ts';
import { modelError } from './errors.ts';
import { noItems, parseItems } from './parseItems.ts';
import { includedPath, type Source, type Sources } from './sources.ts';
import { STANDARD_FILES } from './standardFiles.ts';
import type { Items } from './syntax.ts';

export function parseModel(sources: Sources): Items {
  const items = noItems();
  const { declarations, assignments, missingFiles } = items;
  const seen = new Set<string>();
  const parse = (source: Source, depth = 0): void =>
    parseItems(source, items, (name, line) => {
      const path = includedPath(name, source.file);
      // As in the compiler, a standard file comes before one of the same name beside the model.
      if (STANDARD_FILES.has(name) || seen.has(path)) return;
      if (depth >= MAX_NESTING)
        throw modelError(line, `Includes go past the limit of ${MAX_NESTING} levels.`, 'limit');
      seen.add(path);
      const included = sources.included(path);
      if (!included) missingFiles.push(path);
      // The model has no name here, so a circle back to it shows only by its text.
      else if (included.text !== sources.model) parse(included, depth + 1);
    });
  parse({ text: sources.model });
  if (assignments.length && !declarations.size && !seen.size)
    throw refusal('no-model', 'This is MiniZinc data. Open it together with its model (.mzn).');
  for (const source of sources.data()) parse(source);

  for (const { name, value, line } of assignments) {
    const declaration = declarations.get(name);
    if (declaration?.value) throw modelError(line, `${quote(name)} has a value already.`);
    if (declaration) declarations.set(name, { ...declaration, value, line });
    else if (!missingFiles.length)
      throw modelError(line, `${quote(name)} is given a value, but is not declared.`);
  }
  return items;
}
