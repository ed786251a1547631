import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { jsonText, readJson } from '../json-file.ts';
import { type Pin, pinOf } from './lockfile.ts';

/** The file, in an installed tool's folder, that says how it got there. */
export const RECEIPT = '.polyverb-receipt.json';

/** How a tool was installed. A linked tool has no receipt, and neither has one of cli4ai's. */
export interface Receipt {
  readonly pin: Pin;
  /** The integrity of its files once it was ready, which shows whether they were changed since. */
  readonly files: string;
  /** Whether install scripts were allowed. */
  readonly scripts: boolean;
}

/** The receipt in a tool's folder, if it has one. */
export async function readReceipt(folder: string): Promise<Receipt | undefined> {
  const root = await readJson(join(folder, RECEIPT));
  if (!root) return undefined;
  root.get('receiptVersion').formatVersion(1);
  return {
    pin: pinOf(root.get('pin')),
    files: root.get('files').requiredText(),
    scripts: root.get('scripts').flag() ?? false,
  };
}

/** Puts a receipt in a folder that is not yet in its place. */
export function writeReceipt(folder: string, receipt: Receipt): Promise<void> {
  return writeFile(join(folder, RECEIPT), jsonText({ receiptVersion: 1, ...receipt }));
}
