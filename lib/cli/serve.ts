import path from 'node:path';
import { serve } from '../server/runtime/serve';
import { settings } from '../server/settings';

export async function runServe(): Promise<void> {
  const current = settings();
  await serve(current, { args: [path.join(current.packageRoot, 'dist', 'web', 'server.js')] });
}
