import type { Location } from './locate.ts';

const json = (name: string): string => `{
  "version": 1,
  "name": ${JSON.stringify(name)},
  "description": "Say hello",
  "vars": {
    "who": { "default": "world", "description": "Whom to greet" }
  },
  "steps": [
    { "id": "greet", "type": "exec", "cmd": "echo", "args": ["Hello, {{vars.who}}"] }
  ],
  "result": "{{steps.greet.stdout}}"
}
`;

const yaml = (name: string): string => `version: 1
name: ${JSON.stringify(name)}
description: Say hello
vars:
  who: { default: world, description: Whom to greet }
steps:
  - id: greet
    type: exec
    cmd: echo
    args: ["Hello, {{vars.who}}"]
result: "{{steps.greet.stdout}}"
`;

const bash = (): string => `#!/usr/bin/env bash
# Say hello
set -euo pipefail

# "--var who=you" arrives as POLYVERB_VAR_WHO, and further arguments as "$@".
echo "Hello, \${POLYVERB_VAR_WHO:-world}"
`;

/** What `routines create` writes. Each runs as it is. */
export const STARTERS: Record<Location['format'], (name: string) => string> = { json, yaml, bash };
