import type { Command } from '@polyverb/contracts';

/** The limits of the Agent Skills format. */
const LONGEST_NAME = 64;
const LONGEST_DESCRIPTION = 1024;

/** The program's name in the letters that the format allows. */
export function skillName({ name }: Command): string {
  const words = name.toLowerCase().match(/[a-z\d]+/g) ?? ['cli'];
  return words.join('-').slice(0, LONGEST_NAME).replace(/-$/, '');
}

async function* visible(command: Command | undefined): AsyncGenerator<Command> {
  if (!command || command.config.hidden) return;
  if (command.runnable) yield command;
  for (const { name, builtin, config } of command.children()) {
    if (!builtin && !config.hidden) yield* visible(await command.child(name));
  }
}

/** What decides whether an agent loads the skill: what the program does, and when to use it. */
function description(root: Command, commands: readonly Command[]): string {
  const does = (root.config.description ?? root.config.title ?? '').replace(/\s+/g, ' ').trim();
  const paths = commands.flatMap(({ path }) => path || []);
  const text = [
    does.replace(/(?<=[^.])$/, '.'),
    `Use it to run the ${root.name} command line${paths.length > 0 ? `: ${paths.join(', ')}` : ''}.`,
  ]
    .join(' ')
    .trim();
  if (text.length <= LONGEST_DESCRIPTION) return text;
  return `${text.slice(0, LONGEST_DESCRIPTION - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

function conventions(root: Command, commands: readonly Command[]): string[] {
  const everywhere = (name: string): boolean =>
    commands.every(({ options }) =>
      options.some(({ owner, long }) => owner === 'builtin' && long === name),
    );
  const secrets = commands.some(({ fields }) => fields.some((field) => field.secret));
  return [
    everywhere('json') &&
      'Add `--json`: stdout is then one JSON value, and an error is JSON on stderr.',
    everywhere('interactive') &&
      'Add `--no-interactive`, so that a missing value is an error and not a prompt.',
    'Exit code 0 is success and 1 a failure. 2 is a mistake in the call: the error says how to mend it.',
    'Write `--name=value` where a value starts with a dash, and put `--` before such a positional.',
    secrets && 'Supply secrets through their environment variables, never on the command line.',
    everywhere('help') && `\`${root.name} COMMAND --help\` describes a command.`,
  ].flatMap((rule) => (rule ? `- ${rule}` : []));
}

async function section(command: Command): Promise<string> {
  const help = await command.service('help').render(command, { format: 'text', columns: 100 });
  const longestRun = Math.max(2, ...(help.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  const { mutation, confirm } = command.config;
  const effect =
    mutation === undefined ? [] : [mutation ? 'It changes something.' : 'It only reads.'];
  if (confirm)
    effect.push('It may need confirmation. Ask the user, and add `--yes` if they agree.');
  return [`## ${command.fullName}`, ...effect, `${fence}text\n${help.trimEnd()}\n${fence}`].join(
    '\n\n',
  );
}

/** A program as the text of a SKILL.md. */
export async function skillDocument(root: Command): Promise<string> {
  const commands: Command[] = [];
  for await (const command of visible(root)) commands.push(command);
  const name = skillName(root);
  // A JSON string is a YAML string too. A name needs that only where YAML would read another type.
  const plain = /^[a-z]/.test(name) && !/^(true|false|null|yes|no|on|off)$/.test(name);
  const front = [
    `name: ${plain ? name : JSON.stringify(name)}`,
    `description: ${JSON.stringify(description(root, commands))}`,
  ];
  const parts = [
    ['---', ...front, '---'].join('\n'),
    `# ${root.name}`,
    conventions(root, commands).join('\n'),
    ...(await Promise.all(commands.map(section))),
  ];
  return `${parts.join('\n\n')}\n`;
}
