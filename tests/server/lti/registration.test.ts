import { createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { expect, test, vi } from 'vitest';
import { db } from '../../../lib/server/database';
import { platformUrlSchema } from '../../../lib/server/lti/http';
import { publicKeys, rotateKeys, signAsTool } from '../../../lib/server/lti/keys';
import { addPlatform, changePlatform, removePlatform } from '../../../lib/server/lti/platforms';
import { handOutRegistration, register } from '../../../lib/server/lti/registration';
import { because, changeAccount, DEAD_LINK, newAccount, tokenOf } from '../people/support';
import { launchAs, newConnectedCourse, newPlatform, startPlatform, withSite } from './support';

withSite();

async function invite() {
  const platform = await startPlatform();
  const admin = await newAccount({ isAdmin: true });
  const token = tokenOf((await handOutRegistration(admin)).url);
  const invitation = {
    openid_configuration: `${platform.url}/configuration`,
    registration_token: 'once',
  };
  return { platform, admin, accept: (changes?) => register(token, { ...invitation, ...changes }) };
}

test('a link registers one platform, and outlasts a try that fails', async () => {
  const { platform, accept } = await invite();
  await expect(accept({ registration_token: 'wrong' })).rejects.toMatchObject(
    because('lti.refusals.service.status'),
  );
  platform.interfere = () => ({ json: { issuer: platform.url } });
  await expect(accept()).rejects.toMatchObject(because('lti.refusals.service.answer'));
  platform.interfere = undefined;
  await accept();
  await expect(accept()).rejects.toMatchObject(DEAD_LINK);
  const launch = await launchAs(platform, platform.addMember('Instructor'));
  expect(launch.platform).toMatchObject({ clientId: platform.clientId, audience: null });
});

test('a platform cannot register under another host’s issuer, nor by a former administrator’s link', async () => {
  const { platform, admin, accept } = await invite();
  const sameServer = `${platform.url.replace('localhost', '127.0.0.1')}/configuration`;
  await expect(accept({ openid_configuration: sameServer })).rejects.toMatchObject(
    because('lti.refusals.foreignIssuer'),
  );
  await changeAccount(admin.id, { isAdmin: false });
  await expect(accept()).rejects.toMatchObject(DEAD_LINK);
  expect(platform.requests).toEqual(['/configuration']);
});

test('a registration by hand names the field at fault, and keeps issuers apart', async () => {
  const { admin, fields } = await newPlatform();
  for (const name of ['name', 'issuer', 'clientId', 'authorizationUrl', 'tokenUrl', 'keysUrl']) {
    expect(() => addPlatform(admin, { ...fields, [name]: ' ' })).toThrow(`bad-request: ${name}`);
  }
  await expect(addPlatform(admin, fields)).rejects.toMatchObject(
    because('lti.refusals.registered'),
  );
  const stranger = { ...fields, clientId: 'other', keysUrl: 'https://other.example.org/keys' };
  await expect(addPlatform(admin, stranger)).rejects.toMatchObject(
    because('lti.refusals.sharedIssuer'),
  );
});

test('a public server takes only https addresses of other machines', () => {
  const takes = (url: string) => platformUrlSchema.safeParse(url).success;
  expect(takes('http://localhost:8080/a')).toBe(true);
  vi.stubEnv('NEXTAUTH_URL', 'https://nerode.example.org');
  const unfit = [
    'http://lms.example.org',
    'http://localhost:8080',
    'https://127.1',
    'javascript:1',
    'lms',
  ];
  expect([...unfit, 'https://lms.example.org/a?b'].filter(takes)).toEqual([
    'https://lms.example.org/a?b',
  ]);
});

test('accounts outlast a platform’s move and its removal', async () => {
  const { admin, fields, platformId, course, newStudent } = await newConnectedCourse();
  const { viewer } = await newStudent();
  const issuer = 'https://moved.example.org';
  await changePlatform(admin, platformId, { ...fields, issuer });
  await removePlatform(admin, platformId);
  expect(await db().identity.count({ where: { userId: viewer.id, issuer } })).toBe(1);
  const place = await db().rosterPlace.findFirst({
    where: { courseId: course.id, userId: viewer.id },
  });
  expect(place).toMatchObject({ role: 'student', ltiSubject: null });
});

test('a key is published before it signs and after, and never its private part', async () => {
  await db().ltiKey.deleteMany();
  const admin = await newAccount({ isAdmin: true });
  const [before, same] = await Promise.all([publicKeys(), publicKeys()]);
  expect(same).toEqual(before);
  expect(Object.keys(before.keys[0]).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use']);
  const older = await signAsTool({});
  await rotateKeys(admin);
  const newer = await signAsTool({});
  expect(decodeProtectedHeader(newer).kid).not.toBe(decodeProtectedHeader(older).kid);
  await jwtVerify(newer, createLocalJWKSet(before));
  await jwtVerify(older, createLocalJWKSet(await publicKeys()));
  await rotateKeys(admin);
  await expect(jwtVerify(older, createLocalJWKSet(await publicKeys()))).rejects.toThrow(
    'no applicable key',
  );
});

test('a deployment id that comes as a number is registered', async () => {
  const { platform, accept } = await invite();
  platform.deploymentId = 17;
  await accept();
  platform.deploymentId = '17';
  const launch = await launchAs(platform, platform.addMember('Instructor'));
  expect(launch.platform.deploymentIds).toEqual(['17']);
});
