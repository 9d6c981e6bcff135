import { createContext } from 'react';

/** A calm screen turns this off, and the views inside then keep their lesser tools out of sight. */
export const ShowsTools = createContext(true);
