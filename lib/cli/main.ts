// Each command's code is loaded when it runs, so that `equiv` starts without the server's.
import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { EXPORT_FORMATS, type ExportFormat } from '../formats/convert';
import type { ReadOptions } from '../formats/source';
import { NOTATIONS } from '../regex/ast';
import { parseAlphabet } from './alphabet';
import type { EquivOptions } from './equiv';
import { isExpected } from './faults';
import type { GradeOptions } from './grade';
import { printable } from './output';

const ERROR_STATUS = 2;

const program = new Command('nerode')
  .description('Exact autograding of regular expressions and finite automata.')
  .version(version)
  .exitOverride();

const readingCommand = (name: string) =>
  program
    .command(name)
    .option('--alphabet <symbols>', 'the symbols, such as a,b', parseAlphabet)
    .addOption(new Option('--notation <name>', 'how expressions are written').choices(NOTATIONS));

function conclude(isPositive: boolean): void {
  process.exitCode = isPositive ? 0 : 1;
}

program
  .command('serve')
  .description('run the platform')
  .action(async () => (await import('./serve')).runServe());

program
  .command('worker')
  .description('run the background jobs, such as regrades and sending scores, apart from the web')
  .action(async () => (await import('./worker')).runWorker());

readingCommand('equiv')
  .description('compare two expressions or files (status 0 equal, 1 different)')
  .argument('[left]', 'an expression or a file')
  .argument('[right]', 'an expression or a file')
  .option('--json', 'print the result as JSON')
  .option('--batch', 'answer one JSON request a line from standard input')
  .action(
    async (
      left: string | undefined,
      right: string | undefined,
      options: EquivOptions,
      command: Command,
    ) => {
      if (options.batch && left === undefined) {
        await (await import('./batch')).runBatch(options);
      } else if (!options.batch && left !== undefined && right !== undefined) {
        conclude(await (await import('./equiv')).runEquiv(left, right, options));
      } else {
        command.error('error: equiv takes either two expressions or files, or --batch');
      }
    },
  );

program
  .command('grade')
  .description('grade answers against an exercise (status 0 all correct, 1 not)')
  .argument('<exercise>', 'an exercise file')
  .argument('<answers...>', 'files, folders or zip archives')
  .option('--json', 'print JSON')
  .addOption(new Option('--csv', 'print CSV').conflicts('json'))
  .action(async (exercise: string, answers: string[], options: GradeOptions) => {
    conclude(await (await import('./grade')).runGrade(exercise, answers, options));
  });

program
  .command('check')
  .description('validate exercise files (status 0 all sound, 1 not)')
  .argument('<paths...>', 'exercise files or folders')
  .option('--json', 'print JSON')
  .action(async (paths: string[], options: { json?: boolean }) => {
    conclude(await (await import('./check')).runCheck(paths, options));
  });

readingCommand('convert')
  .description('print a file or an expression in another format')
  .argument('<source>', 'a file or an expression')
  .addOption(
    new Option('--to <format>', 'the format to write')
      .choices(EXPORT_FORMATS)
      .makeOptionMandatory(),
  )
  .action(async (source: string, { to, ...options }: ReadOptions & { to: ExportFormat }) => {
    await (await import('./convert')).runConvert(source, to, options);
  });

program
  .command('token')
  .description('print a new API token for an account')
  .argument('<email>', "the account's address")
  .action(async (email: string) => (await import('./token')).runToken(email));

const KEEP_IDENTITIES = [
  '--keep-identities',
  'keep single sign-on and platforms, though the address is not verified',
] as const;

const user = program.command('user').description('create an administrator or reset a password');

user
  .command('admin')
  .description('create an administrator, or make an account one, and print its new password')
  .argument('<email>', "the account's address")
  .option('--name <name>', 'the name of a new account', 'Administrator')
  .option(...KEEP_IDENTITIES)
  .action(async (email: string, options: { name: string; keepIdentities?: boolean }) => {
    await (await import('./user')).runUserAdmin(email, options);
  });

user
  .command('reset')
  .description('print a new password for an account, and end its sign-ins and tokens')
  .argument('<email>', "the account's address")
  .option(...KEEP_IDENTITIES)
  .action(async (email: string, options: { keepIdentities?: boolean }) => {
    await (await import('./user')).runUserReset(email, options);
  });

program
  .command('backup')
  .description('save the whole database in a file, also while the server runs')
  .argument('<file>', 'a new file, such as monday.nerode.gz')
  .action(async (file: string) => (await import('./backup')).runBackup(file));

program
  .command('restore')
  .description('load a backup into the database, also while the server runs')
  .argument('<file>', 'a file that backup wrote')
  .option('--replace', 'replace the data that the database has')
  .action(async (file: string, options: { replace?: boolean }) => {
    await (await import('./restore')).runRestore(file, options);
  });

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : ERROR_STATUS;
  } else {
    console.error(isExpected(error) ? `error: ${printable(error.message)}` : error);
    process.exitCode = ERROR_STATUS;
  }
}
