import { shownAs } from '@polyverb/lib-text';
import { type Extension, field } from 'polyverb';
import { manifestOfEntry } from './entry.ts';
import { readManifest } from './manifest-file.ts';
import { toText } from './report.ts';
import { compareManifests } from './tree.ts';

const release = (which: string) =>
  field
    .string()
    .describe(`The ${which} release: its manifest, or the file that calls cli()`)
    .meta({ complete: 'file' });

/** The `diff` command. */
const diff: Extension = (command) =>
  command
    .configure({ examples: ['polyverb diff released.json dist/main.js'] })
    .arguments({ old: release('earlier'), new: release('later') }, { positional: ['old', 'new'] })
    .action(async (args, ctx) => {
      const read = (file: string) =>
        /\.[cm]?[jt]sx?$/.test(file) ? manifestOfEntry(file, ctx) : readManifest(file, ctx);
      const before = await read(args.old);
      const changes = compareManifests(before, await read(args.new));
      const breaking = changes.some((change) => change.breaking);
      if (breaking) ctx.setExitCode(1);
      return shownAs({ breaking, changes }, toText(changes, before.name));
    });

export default diff;
