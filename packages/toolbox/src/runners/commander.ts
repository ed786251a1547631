// Loaded before a program that is inspected. It takes the place of commander's parse, and reports the definitions.
import { EventEmitter } from 'node:events';
import { type Commander, commandsOf } from '../bin/commander.ts';
import { MARK_VARIABLE, type Message } from '../bridge/protocol.ts';

const { writeSync } = process.getBuiltinModule('node:fs');
const mark = process.env[MARK_VARIABLE];
const exit = process.exit.bind(process);

/** It must not return, since the program would go on. So it cannot wait for a pipe either. */
function report(this: Commander): never {
  const message: Message = { type: 'result', exitCode: 0, value: commandsOf(this) };
  let rest = Buffer.from(`\n${mark}${JSON.stringify(message)}\n`);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(1, rest));
    } catch (error) {
      if (Object(error).code !== 'EAGAIN') throw error;
    }
  }
  return exit(0);
}

/** The prototype of commander's own class, if an object descends from that. */
function commanderOf(object: object | null): object | undefined {
  if (!object || !('parseOptions' in object && 'opts' in object)) return undefined;
  return commanderOf(Object.getPrototypeOf(object)) ?? object;
}

// Each `Command` is an emitter. This finds any copy of commander, also one that is bundled.
if (mark) {
  delete process.env[MARK_VARIABLE];
  const init = Reflect.get(EventEmitter, 'init');
  Reflect.set(EventEmitter, 'init', function (this: object, ...options: unknown[]) {
    const prototype = commanderOf(this);
    if (prototype) Object.assign(prototype, { parse: report, parseAsync: report });
    return init.apply(this, options);
  });
}
