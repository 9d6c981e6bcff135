const COUNTS = new Intl.NumberFormat('en-US');

export const formatCount = (amount: number | bigint): string => COUNTS.format(amount);

/** "1 row", "1,200 rows". */
export const plural = (amount: number, noun: string, nouns = `${noun}s`): string =>
  `${formatCount(amount)} ${amount === 1 ? noun : nouns}`;

export const LINE_NOUNS = ['row', 'column'] as const;
