import { isIPv6 } from 'node:net';
import { closeDb } from '../database';
import { setUp } from '../first-start';
import type { Settings } from '../settings';
import { withDatabase } from './open-database';
import { OperatorError } from './operator-error';
import { freePort } from './ports';
import { storedSecret } from './secrets';
import { stopRequests } from './stopping';
import { becomesHealthy, keepAlive, startWebProcess, type WebProgram } from './web-process';

const STARTUP_MS = 120_000;

function localAddress(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

async function createFirstAccounts({ sample, passwords }: Settings): Promise<void> {
  const accounts = await setUp({ sample });
  await closeDb();
  if (accounts.length === 0) return;
  if (!passwords) {
    console.log('\nPasswords are off. Sign in once, then run: nerode user admin YOUR_EMAIL\n');
    return;
  }
  const width = Math.max(...accounts.map(({ email }) => email.length));
  const lines = accounts.map(({ email, password }) => `  ${email.padEnd(width)}  ${password}`);
  console.log(
    `\nSign in with these passwords, which are shown only this once:\n${lines.join('\n')}\n`,
  );
}

async function runWeb(settings: Settings, program: WebProgram, stop: AbortSignal): Promise<void> {
  const { host, port, publicUrl, sessionSecret, dataFolder } = settings;
  const address = localAddress(host, port);
  const env = {
    PORT: String(port),
    HOSTNAME: host,
    NERODE_DATA: dataFolder,
    NEXTAUTH_URL: publicUrl ?? address,
    NEXTAUTH_SECRET: sessionSecret ?? storedSecret(dataFolder, 'session-secret'),
  };
  let web = startWebProcess(program, env);
  try {
    const patience = AbortSignal.timeout(STARTUP_MS);
    if (await becomesHealthy(web, address, AbortSignal.any([stop, patience]))) {
      const listening = publicUrl ? ` (listening on ${address})` : '';
      console.log(`Nerode is ready at ${publicUrl ?? address}${listening}`);
      web = await keepAlive(web, () => startWebProcess(program, env), stop);
    }
    if (!stop.aborted)
      throw new OperatorError('The web server failed. Its own messages are above.');
    console.error('Stopping…');
  } finally {
    await web.stop();
  }
}

/** Runs the platform until it is told to stop. */
export async function serve(settings: Settings, program: WebProgram): Promise<void> {
  const stop = stopRequests();
  const port = await freePort(settings.host, settings.port);
  await withDatabase(settings, 'server', async () => {
    if (!settings.databaseUrl) console.error(`The data is in ${settings.dataFolder}`);
    await createFirstAccounts(settings);
    if (!stop.aborted) await runWeb({ ...settings, port }, program, stop);
  });
}
