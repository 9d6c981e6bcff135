// The texts of a model: its own, those that it includes, and its data.
import { amendingErrors } from '../../problem/inputError.ts';
import { checkFileSize } from '../../problem/limits.ts';
import type { DecodedText } from '../decode.ts';
import { tidyText } from '../tidyText.ts';
import type { FileContent, ReaderOptions } from '../readOptions.ts';

export interface Source {
  readonly text: string;
  /** The model itself has none. */
  readonly file?: string;
}

/** The path from the model's folder to a file that `from` includes. */
export function includedPath(name: string, from = ''): string {
  const folders = name.startsWith('/') ? [] : from.split('/').slice(0, -1);
  const path: string[] = [];
  for (const step of [...folders, ...name.split(/[/\\]/)]) {
    if (step === '..' && path.length && path.at(-1) !== '..') path.pop();
    else if (step !== '.') path.push(step);
  }
  return path.join('/');
}

export class Sources {
  readonly warnings: string[] = [];
  /** Of all the texts so far. */
  length: number;
  private readonly unused: Map<string, FileContent>;

  constructor(
    readonly model: string,
    private readonly options: ReaderOptions,
  ) {
    this.length = model.length;
    this.unused = new Map(Object.entries(options.files ?? {}));
  }

  private open(file: string, content: FileContent): Source {
    checkFileSize((this.length += content.length));
    const { text, warnings = [] } = amendingErrors(
      (): DecodedText =>
        this.options.decode?.(content, this.options.encoding) ?? {
          text: tidyText(String(content)),
        },
      ({ message }) => ({ message: `${file}: ${message}`, place: { file } }),
    );
    this.warnings.push(...warnings.map((warning) => `${file}: ${warning}`));
    return { text, file };
  }

  /** Null if the file is missing. Each path is asked for once. */
  included(path: string): Source | null {
    const { files } = this.options;
    // A browser names the files that are opened without their folders. Each stands for one path.
    const name = this.unused.has(path) ? path : path.slice(path.lastIndexOf('/') + 1);
    const content = typeof files === 'function' ? files(path) : this.unused.get(name);
    this.unused.delete(name);
    return content === undefined ? null : this.open(path, content);
  }

  data(): Source[] {
    const { data = [] } = this.options;
    return Object.entries(data).map(([key, content]) =>
      this.open(Array.isArray(data) ? `data file ${Number(key) + 1}` : key, content),
    );
  }
}
