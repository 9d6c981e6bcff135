import { createContext } from 'react';

/** Names that are set as words although they look like symbols. */
export const PlainNames = createContext<ReadonlySet<string> | null>(null);
