// What can be built. A target is rebuilt when a file among its inputs changes or its output is gone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

/** An installation has only these packages, so a bundle holds what it uses of any other. */
const INSTALLED = Object.keys(JSON.parse(fs.readFileSync('package.json', 'utf8')).dependencies);

const remove = (place) => fs.promises.rm(place, { recursive: true, force: true });

/** Runs a package's program. Its output goes to standard error, where it cannot spoil a result. */
async function run(program, args, { env = {}, quiet = false } = {}) {
  const child = spawn(process.execPath, [`node_modules/${program}`, ...args], {
    stdio: ['ignore', quiet ? 'ignore' : 2, 2],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1', ...env },
  });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`${program} failed`);
}

/**
 * Safe while another process starts from the old files: each is replaced whole, and the entry
 * point, which esbuild lists first, last. The files of one build share their time of change.
 */
async function bundle(options) {
  const esbuild = await import('esbuild');
  const { outputFiles } = await esbuild.build({
    bundle: true,
    external: INSTALLED,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    write: false,
    ...options,
  });
  const now = new Date();
  for (const { path: file, contents } of outputFiles.toReversed()) {
    const draft = `${file}.draft`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(draft, contents);
    fs.utimesSync(draft, now, now);
    fs.renameSync(draft, file);
  }
}

async function generateClient() {
  // Any existing file keeps Prisma from downloading an engine that generating does not use.
  const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  await run('prisma/build/index.js', ['generate', '--no-hints'], { env, quiet: true });
}

/** The latest build stays, since a command that has just started has yet to load its part. */
async function removeEarlierBuilds(folder) {
  if (!fs.existsSync(folder)) return;
  const files = fs.readdirSync(folder).map((entry) => path.join(folder, entry));
  const timeOf = (file) => fs.statSync(file).mtimeMs;
  const latest = Math.max(...files.map(timeOf));
  await Promise.all(files.filter((file) => timeOf(file) < latest).map(remove));
}

/** Splitting lets a command load only the code that it uses. */
async function buildCommandLine(outdir) {
  await removeEarlierBuilds(outdir);
  // Prisma's runtime is CommonJS, and asks for Node's own modules with `require`.
  const js = "const require = process.getBuiltinModule('module').createRequire(import.meta.url);";
  await bundle({ entryPoints: ['lib/cli/main.ts'], outdir, splitting: true, banner: { js } });
}

/** Consumers who resolve modules as Node does need the extension on every relative import. */
async function buildDeclarations() {
  await remove('dist/types');
  await run('typescript/bin/tsc', ['--project', 'scripts/tsconfig.declarations.json']);
  for (const entry of fs.readdirSync('dist/types', { recursive: true })) {
    if (!entry.endsWith('.d.ts')) continue;
    const file = path.join('dist/types', entry);
    const completed = fs
      .readFileSync(file, 'utf8')
      .replace(/(?<=(?:from |import ?\(?)['"])\.[^'"]*/g, (specifier) =>
        fs.existsSync(path.join(file, '..', `${specifier}.d.ts`))
          ? `${specifier}.js`
          : `${specifier}/index.js`,
      );
    fs.writeFileSync(file, completed);
  }
}

/** Next.js copies a checkout's .env files, the logger's tests, and a compiler that the job queue never loads. */
const isShipped = (file) =>
  !path.basename(file).startsWith('.env') &&
  !/node_modules.(typescript|(pino|sonic-boom|thread-stream).test)$/.test(file);

/** Links are followed, since `npm pack` would drop them. */
async function buildWeb() {
  await run('next/dist/bin/next', ['build'], { env: { NODE_ENV: 'production' }, quiet: true });
  const copy = (from, to) =>
    fs.promises.cp(from, to, { recursive: true, dereference: true, filter: isShipped });
  await remove('dist/web');
  await copy('.next/standalone', 'dist/web');
  await copy('.next/static', 'dist/web/.next/static');
  if (fs.existsSync('public')) await copy('public', 'dist/web/public');
}

export const targets = {
  client: {
    title: 'the database client',
    inputs: ['prisma/schema.prisma'],
    output: 'lib/server/generated',
    make: generateClient,
  },
  library: {
    title: 'the library',
    inputs: ['lib'],
    output: 'dist/index.js',
    make: (outfile) => bundle({ entryPoints: ['lib/index.ts'], outfile, platform: 'neutral' }),
  },
  types: {
    title: 'the type declarations',
    inputs: ['lib', 'tsconfig.json'],
    output: 'dist/types',
    make: buildDeclarations,
  },
  cli: {
    title: 'the command line',
    needs: ['client'],
    inputs: ['lib'],
    output: 'dist/cli',
    make: buildCommandLine,
  },
  worker: {
    title: 'the grading worker',
    inputs: ['lib'],
    output: 'dist/grading-worker.js',
    make: (outfile) => bundle({ entryPoints: ['lib/server/grader/worker.ts'], outfile }),
  },
  web: {
    title: 'the web application',
    wait: 'about a minute',
    needs: ['client', 'worker'],
    inputs: [
      'app',
      'lib',
      'messages',
      'public',
      'next.config.js',
      'proxy.ts',
      'instrumentation.ts',
      'instrumentation-client.ts',
      'postcss.config.js',
      'tsconfig.json',
    ],
    output: 'dist/web',
    make: buildWeb,
  },
};
