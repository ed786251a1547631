// Rewrites the reports from the built packages.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { currentReports, reportsFolder } from './current.ts';

const reports = await currentReports();
rmSync(reportsFolder, { recursive: true, force: true });
mkdirSync(reportsFolder);
for (const [name, text] of Object.entries(reports)) writeFileSync(join(reportsFolder, name), text);
console.log(`The reports are in ${reportsFolder}`);
