import { beforeAll, describe, expect, test } from 'vitest';
import { posting } from '../../../packages/serve/test/support.ts';
import { listeningProcess } from '../../../tests/support/servers.ts';
import { run, scratch } from '../../../tests/support/workspace.ts';
import { BUILDS, mainOf } from './builds.ts';

let main: string;

describe.each(BUILDS)('%s', (build) => {
  beforeAll(async () => {
    main = await mainOf(build);
  });

  test('the REST API keeps the same task list as the command line', async () => {
    using folder = scratch();
    await using server = await listeningProcess([main, 'serve'], { cwd: folder.path });
    const call = async (path, init) => (await fetch(server.url + path, init)).json();

    const { result: added } = await call('/add', posting({ title: 'Buy milk', tags: ['home'] }));
    expect(added).toMatchObject({ id: 1, title: 'Buy milk', priority: 'normal' });
    expect(await call('/list?tag=home&all')).toEqual({ ok: true, result: [added] });
    expect((await call('/tag/list')).result).toEqual([{ tag: 'home', tasks: 1 }]);
    const listed = await run(process.execPath, [main, 'list', '--json'], { cwd: folder.path });
    expect(JSON.parse(listed.stdout)).toEqual([added]);

    expect((await call('/remove?id=1')).error).toBe('method_not_allowed');
    expect((await call('/add', posting({}))).issues).toMatchObject([{ path: ['title'] }]);
    expect((await fetch(`${server.url}/done`, posting({ id: 7 }))).status).toBe(404);
  });

  test('tasks that are added at once are all kept', async () => {
    using folder = scratch();
    await using server = await listeningProcess([main, 'serve'], { cwd: folder.path });
    const titles = Array.from({ length: 10 }, (_, index) => `task ${index}`);
    await Promise.all(titles.map((title) => fetch(`${server.url}/add`, posting({ title }))));
    const { result } = await (await fetch(`${server.url}/list`)).json();
    expect(result.map(({ title }) => title).sort()).toEqual(titles);
  });
});
