import { join } from 'node:path';
import { packages, root } from '../support/workspace.ts';
import { commandReports } from './command-reports.ts';
import { typeReports } from './type-reports.ts';

export const reportsFolder = join(root, 'tests/api/reports');

/** What the reports should hold for the packages as they are built now, by file name. */
export async function currentReports() {
  return { ...typeReports(packages), ...(await commandReports()) };
}
