import type { Runtime } from '@polyverb/contracts';

/** After an abort, a run keeps its own deadlines: each step's grace period, and then `finally`. */
export const PATIENT: Partial<Runtime> = { gracePeriod: Number.POSITIVE_INFINITY };
