import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';
import { contentOf } from '../../support/content';
import { ACTIONS } from './actions';
import { CHANGES, pathOf, ROUTES } from './routes';
import { ask, test } from './site';
import { newWorld, PEOPLE } from './world';

const { encodeReply } = createRequire(import.meta.url)(
  'next/dist/compiled/react-server-dom-turbopack/client.edge',
);

/** Every method of every route, as the files in app/ have them. */
function servedRoutes() {
  return readdirSync('app', { recursive: true, encoding: 'utf8' }).flatMap((file) => {
    const [, route, name] = /^(.*)\/(page\.tsx|route\.ts)$/.exec(`/${file}`) ?? [];
    if (!name || route.includes('/_')) return [];
    if (name === 'page.tsx' || route.includes('[...')) return `GET ${route || '/'}`;
    const methods = readFileSync(`app/${file}`, 'utf8').match(
      /\b(GET|POST|PUT|PATCH|DELETE)(?= =|\()/g,
    );
    return methods.map((method) => `${method} ${route}`);
  });
}

function builtActions() {
  const manifest = readFileSync('dist/web/.next/server/server-reference-manifest.json', 'utf8');
  return Object.entries(JSON.parse(manifest).node).map(([id, { exportedName, workers }]) => {
    const route = Object.keys(workers)
      .at(-1)
      .replace(/^app|\/page$/g, '');
    return { id, name: exportedName, route };
  });
}

function isRefused({ status, headers, url }: Response) {
  expect.soft(status, url).toBeLessThan(500);
  return (
    [401, 403, 404].includes(status) ||
    /\/(sign-in|lti\/refused)\?/.test(headers.get('location') ?? '')
  );
}

const snapshot = () => contentOf(process.env.DATABASE_URL);

/** `attempt` tells whether it was refused. Whoever may gets a world that nobody has changed. */
async function checkChange(name, allowed, attempt) {
  const world = await newWorld();
  const before = await snapshot();
  for (const person of PEOPLE.filter((each) => !allowed.includes(each))) {
    expect.soft(await attempt(world, world.people[person]), `${name} as ${person}`).toBe('refused');
  }
  expect.soft(await snapshot(), `after refusing ${name}`).toEqual(before);
  for (const [index, person] of allowed.entries()) {
    const own = index === 0 || allowed.length > 4 ? world : await newWorld();
    expect.soft(await attempt(own, own.people[person]), `${name} as ${person}`).toBe('allowed');
  }
}

test('the tables hold every route and every server action', () => {
  const listed = [...Object.keys(ROUTES).map((route) => `GET ${route}`), ...Object.keys(CHANGES)];
  expect(listed.sort()).toEqual(servedRoutes().sort());
  expect(Object.keys(ACTIONS).sort()).toEqual(
    builtActions()
      .map(({ name }) => name)
      .sort(),
  );
});

test('each route answers only those who may see it', async ({ site }) => {
  const world = await newWorld();
  for (const [route, allowed] of Object.entries(ROUTES)) {
    const answered = [];
    for (const name of PEOPLE) {
      const person = world.people[name];
      const response = await ask(site, person, pathOf(route, world, person));
      await response.arrayBuffer();
      if (!isRefused(response)) answered.push(name);
    }
    expect.soft(answered, route).toEqual(allowed);
  }
});

test('each server action acts only for those who may', async ({ site }) => {
  test.slow();
  for (const { id, name, route } of builtActions()) {
    const [allowed, argumentsIn] = ACTIONS[name];
    await checkChange(name, allowed, async (world, person) => {
      const body = await encodeReply(argumentsIn(world, person));
      const init = { method: 'POST', headers: { 'next-action': id }, body };
      const response = await ask(site, person, pathOf(route, world), init);
      const payload = await response.text();
      if (response.headers.has('x-action-redirect')) return 'allowed';
      const result = /^1:(.*)/m.exec(payload)?.[1] ?? payload;
      if (/^{"failure":{"code":"(forbidden|not-found|unauthenticated)"(?!,"reason")/.test(result))
        return 'refused';
      // A complaint about the arguments shows that it got past the permissions.
      return /^({"value"|{"failure"|"\$undefined")/.test(result) ? 'allowed' : result.slice(0, 200);
    });
  }
});

test('each route that changes something does so only for those who may', async ({ site }) => {
  for (const [name, [allowed, sent]] of Object.entries(CHANGES)) {
    const [method, route] = name.split(' ');
    await checkChange(name, allowed, async (world, person) => {
      const body = JSON.stringify(typeof sent === 'function' ? sent(world) : sent);
      const response = await ask(site, person, pathOf(route, world, person), { method, body });
      if (isRefused(response)) return 'refused';
      return response.ok ? 'allowed' : response.text();
    });
  }
});
