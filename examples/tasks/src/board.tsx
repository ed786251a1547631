/** @jsxImportSource polyverb */
import { type CommandBuilder, defineCommand } from 'polyverb';
import {
  Box,
  Text,
  useApp,
  useEffect,
  useInput,
  useState,
  useStdin,
  useWindowSize,
} from 'polyverb/ink';
import { useInvocation } from 'polyverb/repl';
import type { Store, Task } from './store.ts';

type Context = { store: Store };

/** The milliseconds between two looks at the file, which others may be changing. */
const REFRESH = 300;

const COLORS = { high: 'red', normal: 'cyan', low: 'blue', done: 'green' } as const;
type Lane = keyof typeof COLORS;
const LANES = Object.keys(COLORS) as Lane[];

const laneOf = (task: Task): Lane => (task.done ? 'done' : task.priority);

function Column(props: { lane: Lane; tasks: Task[]; selected?: number; room: number }) {
  const { lane, tasks, selected, room } = props;
  const first = Math.max(0, tasks.findIndex(({ id }) => id === selected) + 1 - room);
  return (
    <>
      <Text bold color={COLORS[lane]}>
        {lane} ({tasks.length})
      </Text>
      {tasks.slice(first, first + room).map(({ id, title }) => (
        <Text key={id} wrap="truncate-end" bold={id === selected}>
          {id === selected ? '›' : ' '} <Text dimColor>{id}</Text> {title.replace(/\p{Cc}/gu, ' ')}
        </Text>
      ))}
    </>
  );
}

function Board({ initial }: { initial: Task[] }) {
  const { store } = useInvocation<Context>().context;
  const { exit } = useApp();
  const { columns, rows } = useWindowSize();
  const live = useStdin().isRawModeSupported;
  const [tasks, setTasks] = useState(initial);
  const [chosen, choose] = useState<number>();
  const order = LANES.flatMap((lane) => tasks.filter((task) => laneOf(task) === lane));
  const current = order.find(({ id }) => id === chosen) ?? order[0];

  useEffect(() => {
    const timer = setInterval(() => store.list().then(setTasks, exit), REFRESH);
    return () => clearInterval(timer);
  }, [store, exit]);

  // Where no key can come, asking for keys ends the view, and this frame is printed.
  useInput((input, key) => {
    if (input === 'q' || key.escape) exit();
    if (!current) return;
    const step = Number(key.downArrow || key.rightArrow) - Number(key.upArrow || key.leftArrow);
    choose((order[order.indexOf(current) + step] ?? current).id);
    if (input !== ' ') return;
    const toggled = store.update(current.id, ({ done }) => ({ done: !done }));
    toggled.then(() => store.list()).then(setTasks, exit);
  });

  const wide = columns >= 72;
  const room = Math.max(1, wide ? rows - 5 : Math.floor((rows - 4) / LANES.length) - 1);
  return (
    <Box flexDirection="column">
      <Box flexDirection={wide ? 'row' : 'column'} borderStyle="round" borderDimColor>
        {LANES.map((lane) => (
          <Box key={lane} flexDirection="column" width={wide ? '25%' : '100%'} paddingX={1}>
            <Column
              lane={lane}
              tasks={order.filter((task) => laneOf(task) === lane)}
              selected={live ? current?.id : undefined}
              room={live ? room : tasks.length}
            />
          </Box>
        ))}
      </Box>
      {live && <Text dimColor> Arrows move, Space finishes, q leaves</Text>}
    </Box>
  );
}

export default defineCommand((c: CommandBuilder<Context>) =>
  c.action(async (_args, ctx) => <Board initial={await ctx.context.store.list()} />),
);
