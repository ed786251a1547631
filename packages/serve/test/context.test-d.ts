import { Hono } from 'hono';
import { mount } from 'hono/mount';
import { createProgram } from 'polyverb';
import { fetchHandler, serve, withServe } from 'polyverb/serve';

declare const request: Request;

const plain = createProgram('app').extend(withServe({ basePath: '/api' }));
void plain.serve();
void plain.serve({ onListen: ({ url }) => url.length, builtins: { docs: false } });
void plain.fetch(request, { token: 'sesame' });
new Hono().all('/api/*', mount(plain.fetch));
const route: (request: Request, given: { params: Promise<object> }) => Promise<Response> =
  plain.fetch;
void route;
// @ts-expect-error There is no such route.
void plain.serve({ builtins: { swagger: false } });
// @ts-expect-error There is no such option.
void plain.fetch(request, { tokn: 'sesame' });

const needy = createProgram('app').context<{ user: string }>();
void needy.serve({ context: { user: 'ada' } });
void needy.fetch(request, { context: async ({ url }) => ({ user: url }) });
void serve(needy, { context: ({ url }) => ({ user: url }) });
void fetchHandler(needy, { context: { user: 'ada' } });
// @ts-expect-error A declared context must be given.
void needy.serve();
// @ts-expect-error Likewise.
void needy.fetch(request);
// @ts-expect-error Likewise.
void serve(needy, { port: 0 });
// @ts-expect-error Likewise.
void fetchHandler(needy);
// @ts-expect-error It must be of the declared type.
void needy.serve({ context: () => ({ user: 1 }) });
