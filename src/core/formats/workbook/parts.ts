// The XML files inside an .xlsx archive.
import { strFromU8, unzipSync, type UnzipFileFilter } from 'fflate';
import { SaxesParser } from 'saxes';
import { refusal, type InputError } from '../../problem/inputError.ts';
import { LIMITS } from '../../problem/limits.ts';
import { tooLargeUnpacked } from '../archive/unpack.ts';

export type Attributes = Record<string, string>;

interface Visitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element holds, if it holds nothing else. */
  close?(name: string, text: string): void;
}

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

export const isSet = (flag?: string): boolean => flag === '1' || flag === 'true';

export const damaged = (): InputError =>
  refusal('damaged', 'The workbook or zip archive is damaged. Save the table again, or as CSV.');

export interface Archive {
  readonly paths: readonly string[];
  /** The content of a file, whose path may be in any letter case. */
  readonly read: (path?: string) => Uint8Array | undefined;
}

const keyOf = (path: string): string => path.replaceAll('\\', '/').toLowerCase();

export function unzip(bytes: Uint8Array): Archive {
  const unpack = (filter: UnzipFileFilter): Uint8Array | undefined => {
    try {
      return Object.values(unzipSync(bytes, { filter }))[0];
    } catch {
      throw damaged();
    }
  };
  const paths: string[] = [];
  let size = 0;
  // Looks at the stated sizes first. Nothing is ever unpacked past its stated size.
  unpack(({ name, originalSize }) => {
    paths.push(name);
    size += originalSize;
    return false;
  });
  if (size > LIMITS.fileBytes) throw tooLargeUnpacked();
  return { paths, read: (path = '') => unpack(({ name }) => keyOf(name) === keyOf(path)) };
}

/** The paths that a part refers to, each under its id and under the last word of its type. */
export function relationshipsOf(archive: Archive, part: string): Map<string, string> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const paths = new Map<string, string>();
  walk(archive.read(`${folder}_rels/${part.slice(folder.length)}.rels`), {
    open(_, { Id, Type = '', Target = '' }) {
      const steps: string[] = [];
      for (const step of (/^[/\\]/.test(Target) ? Target : folder + Target).split(/[/\\]/))
        if (step === '..') steps.pop();
        else if (step && step !== '.') steps.push(step);
      for (const key of [Id, Type.slice(Type.lastIndexOf('/') + 1)])
        paths.set(key, steps.join('/'));
    },
  });
  return paths;
}

export function walk(xml: Uint8Array | undefined, visitor: Visitor): void {
  if (!xml) return;
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  parser.on('error', () => {
    throw damaged();
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    visitor.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => visitor.close?.(local(name), text));
  parser.write(strFromU8(xml)).close();
}
