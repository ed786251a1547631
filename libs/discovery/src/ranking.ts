import type { Command, JsonSchema } from '@polyverb/contracts';

/** What is searched of a command. */
interface Searched {
  readonly command: Command;
  readonly inputSchema: JsonSchema;
}

/** Gives the items that match some words, the best first. */
export type Ranking<Item> = (query: string) => Item[];

/** Each word costs a walk of the index, and a request may hold megabytes. */
const LONGEST_QUERY = 500;

/** Splits `dryRun` and `db_migrate` too. The segmenter finds words in scripts without spaces. */
function tokenizer(): (text: string) => string[] {
  const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
  const segments = (run: string): string[] =>
    /^\w+$/.test(run) ? [run] : Array.from(segmenter.segment(run), ({ segment }) => segment);
  return (text) =>
    (text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).flatMap((run) => {
      const humps = run.split(/(?<=\p{Ll})(?=\p{Lu})/u);
      return humps.length > 1 ? [run, ...humps] : segments(run);
    });
}

/** Without case, accents or an English plural, so that "tasks" finds "task". */
function normal(word: string): string {
  const plain = word.toLowerCase().normalize('NFD');
  return plain
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=..[^s])s$/, '');
}

function documentOf({ command, inputSchema }: Searched, id: number): object {
  const { title, description, group } = command.config;
  const fields = Object.entries<JsonSchema>(Object(inputSchema.properties));
  const parent = command.parent?.parent && command.parent.config;
  return {
    id,
    name: [command.path || command.name, ...command.aliases].join(' '),
    about: [title, description].join(' '),
    around: [
      ...[group, parent?.title, parent?.description],
      ...fields.flatMap(([name, schema]) => [name, schema.description, schema.enum].flat()),
    ].join(' '),
  };
}

/** Indexes commands by their names, descriptions and published fields. It loads the library. */
export async function rankingOf<Item extends Searched>(
  items: readonly Item[],
): Promise<Ranking<Item>> {
  const { default: MiniSearch } = await import('minisearch');
  const index = new MiniSearch({
    fields: ['name', 'about', 'around'],
    tokenize: tokenizer(),
    processTerm: normal,
    searchOptions: {
      boost: { name: 3, about: 2 },
      prefix: (word) => word.length > 2,
      fuzzy: (word) => word.length > 3 && 0.25,
      maxFuzzy: 2,
    },
  });
  index.addAll(items.map(documentOf));
  return (query) =>
    index.search(query.slice(0, LONGEST_QUERY)).flatMap(({ id }) => items[id] ?? []);
}
