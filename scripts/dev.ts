// Serves the application from its source, reloading pages as they are edited.
import { serve } from '../lib/server/runtime/serve';
import { settings } from '../lib/server/settings';

const current = settings();
const args = ['node_modules/next/dist/bin/next', 'dev', '--hostname', current.host];
await serve(current, { args, isChatty: true });
