// An animation as overlays of one picture, which keeps its box and fits a slide of any size.
import type { Animation } from '../../views/drawing/animation.ts';
import type { Drawing } from '../../views/drawing/drawing.ts';
import { refusal } from '../../problem/inputError.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { latexText } from '../latexText.ts';
import { countShapes, openPicture } from './tikz.ts';

/** In points. The picture is drawn at this size, and then scaled to the slide. */
const LONGEST_SIDE = 400;
/** The share of the text's height that a frame's title leaves. */
const FREE_HEIGHT = 0.8;

/** In characters: a title of one line leaves the picture its room. */
const LONGEST_TITLE = 50;

function titleText(title: string): string {
  const characters = [...title.trim()];
  const shown =
    characters.length > LONGEST_TITLE ? [...characters.slice(0, LONGEST_TITLE), '…'] : characters;
  return latexText(shown.join(''));
}

/** "1-3,5" for the overlays 1, 2, 3 and 5. */
function overlayRanges(overlays: readonly number[]): string {
  const starts = overlays.filter((overlay, at) => overlays[at - 1] !== overlay - 1);
  const ends = overlays.filter((overlay, at) => overlays[at + 1] !== overlay + 1);
  return starts.map((start, at) => (start === ends[at] ? start : `${start}-${ends[at]}`)).join();
}

interface Layer {
  readonly command: string;
  readonly overlays: number[];
}

/** Lists each command once for as long as it stays, so that every overlay keeps the order of its own. */
export function mergeOverlays(overlays: readonly (readonly string[])[]): Layer[] {
  let layers: Layer[] = [];
  overlays.forEach((commands, index) => {
    const places = new Map<string, number[]>();
    layers.forEach(({ command }, at) => places.get(command)?.push(at) ?? places.set(command, [at]));
    const merged: Layer[] = [];
    let next = 0;
    for (const command of commands) {
      const at = places
        .get(command)
        ?.find((place) => place >= next && layers[place].overlays.at(-1) === index);
      if (at === undefined) merged.push({ command, overlays: [index + 1] });
      else {
        while (next <= at) merged.push(layers[next++]);
        layers[at].overlays.push(index + 1);
      }
    }
    layers = merged.concat(layers.slice(next));
  });
  return layers;
}

/** Beamer needs far more of TeX's memory than an article does. A picture at all these limits still fits. */
const MOST = { texts: 400, commands: 700, shapes: 3000, characters: 900_000 };

function checkOverlay({ shapes }: Drawing): void {
  const counts = [
    [shapes.filter(({ kind }) => kind === 'text').length, MOST.texts, 'labels and digits'],
    [shapes.length, MOST.commands, 'separate marks'],
    [countShapes(shapes), MOST.shapes, 'shapes'],
  ] as const;
  for (const [count, most, what] of counts)
    if (count > most)
      throw refusal(
        'limit',
        `An overlay would have more than ${formatCount(most)} ${what}, too many for Beamer. Use the GIF, or a smaller example.`,
      );
}

/** A frame to paste into a talk that loads TikZ. */
export function writeBeamerFrame({ stills }: Animation, title = ''): string {
  const drawings = stills.map(({ drawing }) => drawing);
  const [{ width, height }] = drawings;
  drawings.forEach(checkOverlay);
  const unit = Math.floor((1000 * LONGEST_SIDE) / Math.max(width, height)) / 1000;
  const { opening, write } = openPicture(
    drawings.flatMap(({ shapes }) => shapes),
    unit,
  );
  const layers = mergeOverlays(drawings.map(({ shapes }) => shapes.map(write).filter(Boolean)));

  const groups: { ranges: string; commands: string[] }[] = [];
  for (const { command, overlays } of layers) {
    const ranges = overlays.length === drawings.length ? '' : overlayRanges(overlays);
    if (groups.at(-1)?.ranges === ranges) groups[groups.length - 1].commands.push(command);
    else groups.push({ ranges, commands: [command] });
  }
  const body = groups
    .map(({ ranges, commands }) =>
      ranges ? `\\only<${ranges}>{${commands.join('\n')}}` : commands.join('\n'),
    )
    .join('\n');
  if (body.length > MOST.characters)
    throw refusal(
      'limit',
      `The overlays would take more than ${formatCount(MOST.characters)} characters, too many for TeX. Take fewer frames, or use the GIF.`,
    );
  const [across, down] = [width, height].map((side) => (side * unit).toFixed(1));
  return [
    '% Needs \\usepackage{tikz}.',
    // Beamer copies the text of a frame several times, so the picture is defined outside it.
    '\\def\\stairpicture{%',
    ...opening,
    `\\useasboundingbox (0,0) rectangle (${width},${height});`,
    body,
    '\\end{tikzpicture}}',
    `\\begin{frame}<1-${drawings.length}>`,
    ...(title.trim() ? [`\\frametitle{${titleText(title)}}`] : []),
    '\\centering',
    `\\pgfmathsetmacro{\\stairscale}{min(\\textwidth/${across},${FREE_HEIGHT}*\\textheight/${down})*0.995}%`,
    '\\scalebox{\\stairscale}{\\stairpicture}',
    '\\end{frame}\n',
  ].join('\n');
}

const FONT_ADVICE = [
  '% Some labels are in a script that pdflatex prints as codes. To see them, use XeLaTeX or LuaLaTeX',
  '% with a font that has them, as in \\usepackage{fontspec}\\setsansfont{Noto Sans}.',
];

/** A whole talk of that one frame. */
export function writeBeamer(animation: Animation, title?: string): string {
  const frame = writeBeamerFrame(animation, title);
  return [
    '\\documentclass[aspectratio=169]{beamer}',
    '\\usepackage{tikz}',
    ...(frame.includes('\\Uchar ') ? FONT_ADVICE : []),
    '\\usefonttheme[onlymath]{serif}',
    '\\setbeamertemplate{navigation symbols}{}',
    '\\begin{document}',
    `${frame}\\end{document}\n`,
  ].join('\n');
}
