import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../log';
import { backOff } from './back-off';
import { GRACE_MS, pause, whenAborted } from './stopping';

export interface WebProgram {
  /** For Node. */
  args: string[];
  /** Shows what Next.js prints besides errors. Its banner may name another address than ours. */
  isChatty?: boolean;
}

export interface WebProcess {
  /** Resolves when the process has ended, with its status or the signal that killed it. */
  ended: Promise<unknown>;
  isRunning(): boolean;
  /** Lets what is under way finish, for half a minute at most. */
  stop(): Promise<void>;
}

/** The process ends itself after its grace, unless it hangs. */
const KILL_AFTER_MS = GRACE_MS + 5000;
const LONGEST_WAIT_MS = 30_000;
const POLL_MS = 100;

/** Without this, a web process would outlive a killed parent and keep the port. */
const STOP_WITH_PARENT = `data:text/javascript,${encodeURIComponent(
  `process.on('disconnect', () => process.kill(process.pid))`,
)}`;

/** What it logs goes to standard error. */
export function startWebProcess(program: WebProgram, env: Record<string, string>): WebProcess {
  const child = spawn(process.execPath, ['--import', STOP_WITH_PARENT, ...program.args], {
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...env },
    stdio: ['ignore', program.isChatty ? process.stderr : 'ignore', process.stderr, 'ipc'],
  });
  log.info({ webPid: child.pid }, 'Starting the web process');
  // A process that could not be started has ended too.
  const ended = once(child, 'exit').then(() => child.signalCode ?? child.exitCode, String);
  return {
    ended,
    isRunning: () => child.exitCode === null && child.signalCode === null,
    async stop() {
      child.kill();
      const deadline = setTimeout(() => child.kill('SIGKILL'), KILL_AFTER_MS);
      await ended;
      clearTimeout(deadline);
    },
  };
}

/** Replaces the web process whenever it dies, until `stop`. Gives the last one. */
export async function keepAlive(
  web: WebProcess,
  startAnother: () => WebProcess,
  stop: AbortSignal,
): Promise<WebProcess> {
  const stopRequested = whenAborted(stop);
  const nextWait = backOff(LONGEST_WAIT_MS);
  for (;;) {
    const ending = await Promise.race([stopRequested, web.ended]);
    if (stop.aborted) return web;
    const waitMs = nextWait();
    log.error({ ending, waitMs }, 'The web process has ended, and will be started again');
    if (!(await pause(waitMs, stop))) return web;
    web = startAnother();
  }
}

/** Waits until the web process reports good health, and says whether it did before it or `signal` ended. */
export async function becomesHealthy(
  web: WebProcess,
  address: string,
  signal: AbortSignal,
): Promise<boolean> {
  while (web.isRunning() && !signal.aborted) {
    const response = await fetch(`${address}/api/health`, { signal }).catch(() => undefined);
    await response?.body?.cancel();
    if (response?.ok) return true;
    // An unhealthy answer is logged by the web process, so ask less often.
    await sleep(response ? 10 * POLL_MS : POLL_MS);
  }
  return false;
}
