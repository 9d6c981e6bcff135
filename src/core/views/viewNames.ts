// The names stand apart from the records, so that the first screen does without every drawing.
export const SEARCH_VIEWS = ['search', 'solutions', 'detection'] as const;

/** These show any problem as a network. The others show one constraint alone. */
export const NETWORK_VIEWS = ['network', 'propagation', 'shared-order', ...SEARCH_VIEWS] as const;

export const VIEW_NAMES = [
  'matrix',
  'supports',
  'conditions',
  'median',
  'graph',
  'partition',
  'obstruction',
  'orders',
  'proof',
  'pruning',
  'reordering',
  'before-after',
  'map',
  'nearest',
  'best-order',
  'repair',
  'what-if',
  'slices',
  'projections',
  ...NETWORK_VIEWS,
] as const;

export type ViewName = (typeof VIEW_NAMES)[number];

export const isAmong = (views: readonly ViewName[], view: ViewName): boolean =>
  views.includes(view);
