import { type paint, printableLine } from '@polyverb/lib-text';
import { Box, Text, useCursor } from 'ink';
import { type ReactNode, useLayoutEffect } from 'react';
import stringWidth from 'string-width';
import type { Frame } from './frame.ts';

interface Props {
  readonly frame: Frame;
  readonly style: typeof paint;
  /** Ink unmounts on every way out of the process, signals included. */
  readonly onUnmount: () => void;
}

function Choices({ frame: { choices }, style }: Omit<Props, 'onUnmount'>): ReactNode {
  const names = choices.map(({ value }) => printableLine(value));
  const width = Math.max(0, ...names.map((name) => stringWidth(name)));
  return choices.map(({ value, description = '', selected }, at) => {
    const name = names[at] ?? '';
    const gap = ' '.repeat(width - stringWidth(name) + 2);
    return (
      <Text key={value} wrap="truncate-end">
        {selected ? style(`› ${name}`, 'cyan', 'bold') : `  ${name}`}
        {description && gap + style(printableLine(description), selected ? 'cyan' : 'dim')}
      </Text>
    );
  });
}

/** The line that is being typed, with the menu and a note below it. */
export function InputLine({ frame, style, onUnmount }: Props): ReactNode {
  useCursor().setCursorPosition(frame.cursor);
  useLayoutEffect(() => onUnmount, [onUnmount]);
  return (
    <Box flexDirection="column">
      <Box height={frame.rows.length} flexShrink={0}>
        <Text wrap="hard">{frame.rows.join('\n')}</Text>
      </Box>
      <Choices frame={frame} style={style} />
      {/* Always there, so that the line does not jump at the bottom of the screen. */}
      <Text wrap="truncate-end">{style(printableLine(frame.note), 'dim') || ' '}</Text>
    </Box>
  );
}
