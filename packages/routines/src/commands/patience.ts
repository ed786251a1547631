import type { Runtime } from '@polyverb/contracts';

/** After an abort, a run needs time to end its step's processes and to write its summary. */
export const PATIENT: Partial<Runtime> = { gracePeriod: 10_000 };
