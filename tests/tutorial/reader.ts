import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { expect } from 'vitest';
import { approve } from '../../packages/auth/test/provider.ts';
import { env as outside } from '../installs/project.ts';
import { matches } from '../support/transcript.ts';
import { root, scratch } from '../support/workspace.ts';

const PATIENCE = { timeout: 60_000 };

/** Someone who follows a page: with a clone, an empty home, a shell and a browser. */
export class Reader {
  #folder = scratch({ 'polyverb/dist/.keep': '', 'home/.keep': '', pages: '' });
  #processes = [];
  #pagesSeen = 0;
  #env;
  cwd = this.#path('polyverb');

  /** `npm` has the settings that npm would find in the real home. */
  constructor({ tarballs, npm }) {
    symlinkSync(join(root, 'packages'), this.#path('polyverb/packages'));
    symlinkSync(tarballs, this.#path('polyverb/dist/tarballs'));
    const BROWSER = this.#path('browser');
    writeFileSync(BROWSER, `#!/bin/sh\necho "$1" >> '${this.#path('pages')}'\n`, { mode: 0o755 });
    this.#env = {
      ...Object.fromEntries(Object.entries(outside).filter(([name]) => !/^POLYVERB_/.test(name))),
      ...npm,
      BROWSER,
      HOME: this.#path('home'),
      PATH: [dirname(process.execPath), outside.PATH].join(delimiter),
    };
  }

  write(name, text) {
    writeFileSync(join(this.cwd, name), text);
  }

  /** Runs a command, which must print `shown`. One that ends in `&` goes on running. */
  async type(command, shown) {
    if (command.startsWith('cd ')) {
      this.cwd = resolve(this.cwd, command.slice(3));
      return;
    }
    const inBackground = command.endsWith(' &');
    const started = this.#start(inBackground ? `exec ${command.slice(0, -2)}` : command);
    const printed = () => (matches(shown, started.text.trimEnd()) ? shown : started.text);
    if (inBackground) return expect.poll(printed, { ...PATIENCE, message: command }).toBe(shown);
    if (shown.includes('Sign in with your browser')) await this.#signIn('ada');
    const [code] = await started.closed;
    expect(printed(), command).toBe(shown);
    expect(code !== 0, `${command} fails\n${started.text}`).toBe(shown.startsWith('error:'));
  }

  async close() {
    for (const { child } of this.#processes) child.kill();
    await Promise.all(this.#processes.map(({ closed }) => closed));
    this.#folder.remove();
  }

  #path(name) {
    return join(this.#folder.path, name);
  }

  #start(command) {
    const options = { cwd: this.cwd, env: this.#env, stdio: ['ignore', 'pipe', 'ignore'] };
    const child = spawn('bash', ['-c', `exec 2>&1\n${command}`], options);
    const started = { child, text: '', closed: once(child, 'close') };
    child.stdout.setEncoding('utf8').on('data', (text) => {
      started.text += text;
    });
    this.#processes.push(started);
    return started;
  }

  async #signIn(login) {
    const opened = () => readFileSync(this.#path('pages'), 'utf8').split('\n').slice(0, -1);
    await expect.poll(opened, PATIENCE).toHaveLength(++this.#pagesSeen);
    const page = new URL(opened().at(-1));
    await fetch(`${page.searchParams.get('redirect_uri')}?${await approve(page, login)}`);
  }
}
