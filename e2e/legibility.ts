// Finds text that cannot be read. These functions run in the page, so they use only each other.

/** The only exemptions, each with its reason. */
const EXEMPT = {
  /** What lies outside these is brought in by panning or by turning a page, as by scrolling. */
  movable: '.tree-scroller, .matrix .zoomed, .slide-prose',
  /** These float over the page on purpose, and can be closed. */
  floating: 'dialog, [role=dialog], [role=menu], [role=tooltip], .notices, .cm-tooltip',

  /** A longer name may be shortened, if its whole is in a tooltip. */
  longName: 8,
};

/** Edges may meet by this many pixels. */
const SLACK = 1.5;
const LEAST_PRESENTED_SIZE = 18;

function intersection(a, b) {
  const [left, right] = [Math.max(a.left, b.left), Math.min(a.right, b.right)];
  const [top, bottom] = [Math.max(a.top, b.top), Math.min(a.bottom, b.bottom)];
  return { left, right, top, bottom, depth: Math.min(right - left, bottom - top) };
}

function alphaOf(colour: string) {
  if (colour === 'none') return 0;
  return Number(colour.match(/(?:^rgba\(.*,|\/) ([\d.]+)\)$/)?.[1] ?? 1);
}

function nameOf(element: Element) {
  const classed = element.closest('[class]:not([class=""])');
  const owner = classed?.parentElement?.closest('[class]:not([class=""])');
  return [owner, classed].map((part) => (part ? `.${part.classList[0]}` : '')).join(' ');
}

/** What an element has from its ancestors: its transform, its layer and the boxes that clip it. */
function settingOf(element: Element, known: Map<Element, object>) {
  if (!element) return { matrix: new DOMMatrix(), opacity: 1, clips: [], placedClips: [] };
  if (known.has(element)) return known.get(element);
  const outer = settingOf(element.parentElement, known);
  const style = getComputedStyle(element);
  const { position, overflowX, overflowY, transform, rotate, scale } = style;
  let { matrix } = outer;
  if (element instanceof SVGGraphicsElement) matrix = DOMMatrix.fromMatrix(element.getScreenCTM());
  else {
    if (transform !== 'none') matrix = matrix.multiply(new DOMMatrix(transform));
    if (rotate !== 'none') matrix = matrix.rotate(parseFloat(rotate));
    if (scale !== 'none') matrix = matrix.scale(parseFloat(scale));
  }
  let clips = { fixed: [], absolute: outer.placedClips }[position] ?? outer.clips;
  const isBox = element instanceof SVGSVGElement || !/^(inline|contents)$/.test(style.display);
  if ((overflowX !== 'visible' || overflowY !== 'visible') && isBox && element.closest('body *'))
    clips = [{ element, style, box: element.getBoundingClientRect() }, ...clips];
  const isLayer = /fixed|sticky/.test(position) || element.matches(EXEMPT.floating);
  const setting = {
    style,
    matrix,
    clips,
    placedClips: position === 'static' && transform === 'none' ? outer.placedClips : clips,
    layer: isLayer ? element : outer.layer,
    // Text for screen readers alone is clipped to nothing.
    opacity: style.clipPath === 'inset(50%)' ? 0 : outer.opacity * Number(style.opacity),
  };
  known.set(element, setting);
  return setting;
}

/** The shares of a line's height that its font leaves above and below the ink of a text. */
function marginsOf(font: string, text: string): [number, number] {
  marginsOf.known ??= new Map();
  marginsOf.pen ??= new OffscreenCanvas(1, 1).getContext('2d');
  const { known, pen } = marginsOf;
  if (!known.has(font + text)) {
    pen.font = font;
    const ink = pen.measureText(text);
    const height = ink.fontBoundingBoxAscent + ink.fontBoundingBoxDescent;
    known.set(font + text, [
      (ink.fontBoundingBoxAscent - ink.actualBoundingBoxAscent) / height,
      (ink.fontBoundingBoxDescent - ink.actualBoundingBoxDescent) / height,
    ]);
  }
  return known.get(font + text);
}

/** The boxes around the ink of a text's lines. */
function inkOf(node: Text, { style, matrix }) {
  // One range serves all, since the page must keep every range up to date.
  const range = (inkOf.range ??= new Range());
  range.setStart(node, node.data.search(/\S/));
  range.setEnd(node, node.data.trimEnd().length);
  const font = `${style.fontStyle} ${style.fontWeight} 100px ${style.fontFamily}`;
  const [above, below] = marginsOf(font, node.data.slice(0, 60));
  const isUpright = style.writingMode.startsWith('vertical') || Math.abs(matrix.b) > 0.5;
  return [...range.getClientRects()]
    .filter((line) => line.width > 0 && line.height > 0)
    .map(({ left, right, top, bottom, width, height }) => {
      const side = (width * (above + below)) / 2;
      return isUpright
        ? { left: left + side, right: right - side, top, bottom }
        : { left, right, top: top + height * above, bottom: bottom - height * below };
    });
}

function mayBeShortened(element: Element) {
  const whole = element.closest('[title]')?.getAttribute('title') ?? '';
  return whole.length > EXEMPT.longName && element.textContent.length > EXEMPT.longName;
}

/** The part of a line that is in view, and why the rest cannot be brought there. */
function partInView(line, element: Element, { clips, layer }, mayScroll: boolean) {
  let [shown, fault] = [line, null];
  for (const { element: clipper, style, box } of clips) {
    for (const [overflow, start, end, from, to] of [
      [style.overflowX, 'left', 'right', 'paddingLeft', 'paddingRight'],
      [style.overflowY, 'top', 'bottom', 'paddingTop', 'paddingBottom'],
    ]) {
      if (overflow === 'visible') continue;
      const excess = Math.max(box[start] - shown[start], shown[end] - box[end]);
      const isAlongLine = (start === 'top') === style.writingMode.startsWith('vertical');
      const isEllipsised =
        style.textOverflow === 'ellipsis' &&
        isAlongLine &&
        excess + Math.min(parseFloat(style[from]), parseFloat(style[to])) > 0.1;
      if (isEllipsised) fault ??= mayBeShortened(element) ? null : 'ellipsised';
      else if (excess > SLACK && !clipper.closest(EXEMPT.movable)) {
        if (!/auto|scroll/.test(overflow)) fault ??= `cut by ${nameOf(clipper)}`;
        else if (!mayScroll) fault ??= `scrolled out of ${nameOf(clipper)}`;
      }
      const [first, last] = [Math.max(shown[start], box[start]), Math.min(shown[end], box[end])];
      if (last <= first) return { shown: null, fault };
      shown = { ...shown, [start]: first, [end]: last };
    }
  }
  const { clientWidth, clientHeight, scrollHeight } = document.documentElement;
  const isFixed = layer && getComputedStyle(layer).position === 'fixed';
  const [top, bottom] =
    isFixed || !mayScroll ? [0, clientHeight] : [-scrollY, scrollHeight - scrollY];
  if (
    Math.max(-shown.left, shown.right - clientWidth, top - shown.top, shown.bottom - bottom) > SLACK
  )
    fault ??= 'outside the page';
  return { shown, fault };
}

/** Whether one element is painted over another at a point. The page is scrolled there and back. */
function isOver(cover, element, x: number, y: number) {
  const start = scrollY;
  const ignored = [cover, element].filter(
    (part) => getComputedStyle(part).pointerEvents === 'none',
  );
  const isMoved = y < 0 || y >= innerHeight;
  for (const part of ignored) part.style.pointerEvents = 'auto';
  if (isMoved) scrollTo({ top: start + y - innerHeight / 2, behavior: 'instant' });
  const stack = document.elementsFromPoint(x, y + start - scrollY);
  if (isMoved) scrollTo({ top: start, behavior: 'instant' });
  for (const part of ignored) part.style.pointerEvents = '';
  return stack.includes(cover) && stack.indexOf(cover) < stack.indexOf(element);
}

/** Sticky and fixed bars hide a line for good only where nothing scrolls under them. */
function canMeet(a, b) {
  if (a.layer === b.layer) return true;
  const { scrollHeight, clientHeight } = document.documentElement;
  return (
    scrollHeight <= clientHeight &&
    [a, b].every(({ layer }) => !layer || !layer.matches(EXEMPT.floating)) &&
    [a, b].every(({ layer }) => !layer || getComputedStyle(layer).position === 'fixed')
  );
}

/** One line for each text that is cut, overlapped, covered or, on a projector, too small. */
function findFaults() {
  const root = [...document.querySelectorAll(':modal:not(html)')].at(-1) ?? document.body;
  const isProjected =
    document.documentElement.hasAttribute('data-presenting') && innerWidth >= 1024;
  const mayScroll = !(isProjected && root.querySelector('.slide'));
  const [known, faults, lines, covers] = [new Map(), new Set<string>(), [], []];
  const quote = ({ text, element }) => `“${text.trim().slice(0, 30)}” in ${nameOf(element)}`;
  const checkSize = (size: number, piece) => {
    if (isProjected && size < LEAST_PRESENTED_SIZE - 0.05)
      faults.add(`small, ${size.toFixed(1)} px: ${quote(piece)}`);
  };

  for (const element of root.querySelectorAll(
    ':not(.visually-hidden, [role=gridcell], .lucide *, mrow, option)',
  )) {
    if (!element.checkVisibility({ visibilityProperty: true })) continue;
    const setting = settingOf(element, known);
    const { style, matrix, opacity, layer } = setting;
    if (opacity < 0.05) continue;
    const isSvg = element instanceof SVGElement;
    const size = parseFloat(style.fontSize) * Math.hypot(matrix.a, matrix.b);
    if (isProjected && element.matches('.grip, .notice:not(.error)'))
      faults.add(`shown while presenting: ${nameOf(element)}`);
    if (element.matches('select, textarea, input:not([type=range], [type=radio], [type=checkbox])'))
      checkSize(size, { text: element.value, element });
    if (element.smallestText) checkSize(element.smallestText, { text: 'canvas', element });

    const paint = element.matches('rect, circle, ellipse, polygon, path')
      ? alphaOf(style.fill) * Number(style.fillOpacity)
      : Number(element.matches('canvas, img')) || alphaOf(style.backgroundColor);
    if (paint * opacity > 0.6)
      covers.push({ element, layer, box: element.getBoundingClientRect() });

    for (const node of element.childNodes) {
      if (!(node instanceof Text) || !/[^\s\p{Cf}]/u.test(node.data)) continue;
      if (alphaOf(isSvg ? style.fill : style.color) === 0) continue;
      const piece = { node, text: node.data, element, layer };
      const whole = element.closest('[title]')?.getAttribute('title') ?? '';
      if (/.…$/.test(node.data) && whole.startsWith(node.data.slice(0, -1)))
        if (whole.length <= EXEMPT.longName) faults.add(`ellipsised: ${quote(piece)}`);
      for (const line of inkOf(node, setting)) {
        const { shown, fault } = partInView(line, element, setting, mayScroll);
        if (fault) faults.add(`${fault}: ${quote(piece)}`);
        if (shown) lines.push({ ...piece, box: shown });
        if (shown) checkSize(size, piece);
      }
    }
  }

  lines.sort((a, b) => a.box.top - b.box.top);
  lines.forEach((line, at) => {
    // The parts of one formula or symbol are set into each other by design.
    const formula = line.element.closest('math, .symbol');
    for (let next = at + 1; lines[next]?.box.top < line.box.bottom; next++) {
      const other = lines[next];
      if (other.node === line.node || formula?.contains(other.element)) continue;
      if (intersection(line.box, other.box).depth > SLACK && canMeet(line, other))
        faults.add(`overlap: ${quote(line)} and ${quote(other)}`);
    }
    for (const cover of covers) {
      const { left, right, top, bottom, depth } = intersection(line.box, cover.box);
      if (depth <= SLACK || cover.element.contains(line.element) || !canMeet(line, cover)) continue;
      if (isOver(cover.element, line.element, (left + right) / 2, (top + bottom) / 2))
        faults.add(`covered by ${nameOf(cover.element)}: ${quote(line)}`);
    }
  });
  if (document.documentElement.scrollWidth > innerWidth) faults.add('the page scrolls sideways');
  return [...faults];
}

/** A canvas keeps no text, so each notes the smallest that it has drawn since it was cleared. */
function watchCanvases() {
  const pen = CanvasRenderingContext2D.prototype;
  const { fillText, clearRect } = pen;
  pen.fillText = function (...parts) {
    const size = (this.font.match(/([\d.]+)px/)[1] * this.getTransform().a) / devicePixelRatio;
    this.canvas.smallestText = Math.min(this.canvas.smallestText ?? size, size);
    fillText.apply(this, parts);
  };
  pen.clearRect = function (...parts) {
    delete this.canvas.smallestText;
    clearRect.apply(this, parts);
  };
}

/** Defines `findFaults` in a page. Run before the app, it sees the text of every canvas. */
export const DETECTOR = `(() => {
  const [EXEMPT, SLACK, LEAST_PRESENTED_SIZE] = ${JSON.stringify([EXEMPT, SLACK, LEAST_PRESENTED_SIZE])};
  ${[intersection, alphaOf, nameOf, settingOf, marginsOf, inkOf, mayBeShortened, partInView, isOver, canMeet].join('\n')}
  window.findFaults = ${findFaults};
  (${watchCanvases})();
})()`;

export const illegibleOn = (page): Promise<string[]> =>
  page.evaluate(`window.findFaults || ${DETECTOR}, findFaults()`);
