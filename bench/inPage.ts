// These run inside the page, so each stands alone. Times are in milliseconds.

export type Motion = 'repaint' | 'pan' | 'zoom' | 'reorder' | 'prune';

/** The time between frames while something moves in each. */
export async function frameTimes(motion: Motion): Promise<number[]> {
  const stage = document.querySelector('.matrix-surface') as HTMLElement;
  const { left, top, width, height } = stage.getBoundingClientRect();
  const wheel = (init: WheelEventInit): boolean =>
    stage.dispatchEvent(
      new WheelEvent('wheel', {
        bubbles: true,
        cancelable: true,
        view: window,
        clientX: left + width * 0.4,
        clientY: top + height * 0.4,
        ...init,
      }),
    );
  const press = (name: string): void =>
    (
      [...document.querySelectorAll('button')].find(
        (button) => (button.ariaLabel ?? button.textContent) === name,
      ) as HTMLElement
    ).click();
  const screen = Object.assign(document.createElement('canvas'), {
    width: innerWidth,
    height: innerHeight,
  });
  const context = screen.getContext('2d') as CanvasRenderingContext2D;
  if (motion === 'repaint')
    document.body.appendChild(screen).style.cssText = 'position:fixed;inset:0';
  const act = {
    repaint(frame: number) {
      context.fillStyle = `hsl(${frame} 50% 50%)`;
      context.fillRect(0, 0, screen.width, screen.height);
    },
    pan: (frame: number) => wheel({ deltaX: frame < 90 ? 6 : -6, deltaY: frame < 90 ? 4 : -4 }),
    zoom: (frame: number) => wheel({ ctrlKey: true, deltaY: frame < 90 ? -4.8 : 4.8 }),
    reorder: () => undefined,
    prune: () => press('Step forward'),
  }[motion];
  const times: number[] = [];
  let paints = 0;
  // Every motion but the baseline moves the marks or repaints the cells.
  const observer = new MutationObserver(() => paints++);
  observer.observe(stage, { subtree: true, childList: true, attributes: true });
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (...args: unknown[]) {
    paints++;
    Reflect.apply(drawImage, this, args);
  };
  const isSliding = (): boolean => stage.querySelector('[aria-busy=true]') !== null;
  if (motion === 'reorder') {
    press('Reorder');
    while (!isSliding()) await new Promise(requestAnimationFrame);
  }
  let before = await new Promise(requestAnimationFrame);
  for (let frame = 0; motion === 'reorder' ? isSliding() : frame < 180; frame++) {
    act(frame);
    const now = await new Promise(requestAnimationFrame);
    times.push(now - before);
    before = now;
  }
  screen.remove();
  observer.disconnect();
  CanvasRenderingContext2D.prototype.drawImage = drawImage;
  if (motion !== 'repaint' && paints < 0.8 * times.length)
    throw new Error(`Too little moved during “${motion}”.`);
  return times;
}

/** Presses a button. Gives the time until the first frame in which lines slide. */
export async function slideLatency(name: string): Promise<number> {
  const button = [...document.querySelectorAll<HTMLElement>('button, [role=menuitem]')].find(
    (one) => (one.ariaLabel ?? one.textContent) === name,
  );
  if (!button) throw new Error(`There is no button “${name}”.`);
  // In a task of its own, as a user's press is.
  await new Promise((resolve) => setTimeout(resolve));
  const start = performance.now();
  button.click();
  while (!document.querySelector('.matrix-surface [aria-busy=true]'))
    await new Promise(requestAnimationFrame);
  return (await new Promise(requestAnimationFrame)) - start;
}

/** Flips the focused cell as a frame begins. Gives the times until the cell and the verdict are painted. */
export async function editLatency(): Promise<[number, number]> {
  const painted = (): Promise<number> =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(null);
    });
  const cell = document.activeElement as HTMLElement;
  const digit = cell.textContent;
  const isPending = (): boolean => document.querySelector('[data-verdict=pending]') !== null;
  await new Promise(requestAnimationFrame);
  // Asked for first, so that it is not queued behind the work that follows the paint.
  const firstPaint = painted();
  const start = performance.now();
  cell.dispatchEvent(new KeyboardEvent('keydown', { key: ' ', bubbles: true }));
  // React commits a key press in a microtask, and the canvas with it.
  await Promise.resolve();
  if (cell.textContent === digit) throw new Error('The cell was not flipped in this frame.');
  let wasPending = isPending();
  const cellTime = await firstPaint;
  let verdictTime = cellTime;
  while (wasPending) {
    await new Promise(requestAnimationFrame);
    wasPending = isPending();
    verdictTime = await painted();
  }
  return [cellTime - start, verdictTime - start];
}

/** Asks for the map. Gives the times until its first picture and until its counts. */
export async function mapLatency(): Promise<[number, number]> {
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  (document.querySelector('.beside-panel [role=tab]:last-child') as HTMLElement).click();
  const until = async (selector: string): Promise<number> => {
    while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
    return (await new Promise(requestAnimationFrame)) - start;
  };
  return [await until('.subdomain-plot svg'), await until('.map-legend[aria-busy=false]')];
}

/** Each flip is in another row, and a step of undo of its own. */
export async function editMany(edits: number): Promise<void> {
  for (let edit = 0; edit < edits; edit++) {
    for (const key of [' ', 'ArrowDown']) {
      document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      await Promise.resolve();
    }
    if (edit % 10 === 0) await new Promise((resolve) => setTimeout(resolve, 30));
  }
}

/** Goes to a lesson. Gives the times until its first words and its first figure are painted. */
export async function lessonLatency(address: string): Promise<[number, number]> {
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  location.assign(address);
  const until = async (selector: string): Promise<number> => {
    while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
    return (await new Promise(requestAnimationFrame)) - start;
  };
  return [await until('.lesson-body .prose'), await until('.lesson-figure canvas')];
}

/** The time between frames while a lesson scrolls to its end, 30 pixels in each. */
export async function scrollFrameTimes(figures: number): Promise<number[]> {
  const page = document.documentElement;
  const times: number[] = [];
  const drawn = new Set<Element>();
  let before = await new Promise(requestAnimationFrame);
  while (page.scrollTop + innerHeight < page.scrollHeight - 1) {
    page.scrollTop += 30;
    const now = await new Promise(requestAnimationFrame);
    times.push(now - before);
    before = now;
    if (times.length % 10 === 0)
      document.querySelectorAll('.lesson-figure:not(.undrawn)').forEach((one) => drawn.add(one));
  }
  if (drawn.size < 0.8 * figures) throw new Error(`Only ${drawn.size} figures were drawn.`);
  return times;
}
