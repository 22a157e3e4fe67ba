import { createRequire } from 'node:module';
import type { Argv } from 'yargs';
import { type Command, type CommandGroup, type Flag, type Flags, kebab, type Values, wrongUsage } from './command.js';
import { COMMANDS } from './commands/all.js';
import { readFlags } from './flag-values.js';
import { GLOBAL_FLAGS } from './global-flags.js';
import { ownManifest } from './own-package.js';
import type { Session } from './session.js';

// The CommonJS build of yargs 17 loads in a quarter of the time of its ES modules, which are all that 18 has.
const yargs: (words: string[]) => Argv = createRequire(import.meta.url)('yargs/yargs');

/** A command line, understood. */
export interface Invocation {
  readonly globals: Values<typeof GLOBAL_FLAGS>;
  readonly stopsItself: boolean;
  run(session: Session): Promise<number | undefined>;
}

type Choose = (parsed: Record<string, unknown>, run: Invocation['run'], stopsItself?: boolean) => void;

/** Parses a command line. Undefined means that it asked for help or the version, which has been printed. */
export async function parse(words: readonly string[]): Promise<Invocation | undefined> {
  let invocation: Invocation | undefined;
  const choose: Choose = (parsed, run, stopsItself = false) => {
    invocation = { globals: readFlags(GLOBAL_FLAGS, parsed), stopsItself, run };
  };
  const parser = yargs(words.length === 0 ? ['--help'] : [...words])
    .scriptName('podium')
    .usage('$0 <command>\n\nBuilds and reads a lakehouse of Delta Lake tables. `podium <command> --help` says more.')
    .parserConfiguration({ 'camel-case-expansion': false, 'dot-notation': false, 'parse-positional-numbers': false })
    .detectLocale(false)
    .version(ownManifest().version)
    .alias('help', 'h')
    .wrap(Math.min(process.stdout.columns || 110, 110))
    .example('$0 build --source ergast-2024', 'Download Formula 1, 1950 to 2024, and build it')
    .example('$0 ask all-time-wins', 'Answer a question from it')
    .example('$0 init data/raw', 'Write a pipeline for your own files')
    .demandCommand(1, 'Name a command.')
    .recommendCommands()
    .strict()
    .exitProcess(false)
    .fail((message, error) => {
      if (error && error.name !== 'YError') throw error;
      const named = COMMANDS.find(({ name }) => words.includes(name));
      const cause = (message ?? error.message).replace(/\s*\n\s*/g, ' ').replace(/(?<![.?])$/, '.');
      throw wrongUsage(`${cause} See \`podium ${named ? `${named.name} ` : ''}--help\`.`);
    });
  addFlags(parser, GLOBAL_FLAGS).group([...Object.keys(GLOBAL_FLAGS).map(kebab), 'help'], 'Everywhere:');
  for (const entry of COMMANDS) {
    if ('commands' in entry) addGroup(parser, entry, choose);
    else addCommand(parser, entry, choose);
  }
  await parser.parseAsync();
  return invocation;
}

function addCommand(parser: Argv, command: Command, choose: Choose, prefix = ''): void {
  const { positionals = {}, flags = {} } = command;
  const slots = Object.entries(positionals).map(([key, { required }]) => (required ? `<${key}>` : `[${key}]`));
  const signature = [command.name, ...slots].join(' ');
  parser.command(
    signature,
    command.summary,
    (builder) => {
      // After a command, `--version` means a table's version or nothing.
      builder.version(false);
      for (const [key, { description, choices, default: preset }] of Object.entries(positionals)) {
        builder.positional(key, { type: 'string', description, ...defined({ choices, default: preset }) });
      }
      addFlags(builder, flags).group(Object.keys(flags).map(kebab), 'Flags:');
      return addHelp(builder, command, prefix + signature);
    },
    (parsed) => {
      const values = readFlags({ ...positionals, ...flags }, parsed);
      choose(parsed, (session) => command.run(values, session), command.stopsItself);
    },
  );
}

function addGroup(parser: Argv, group: CommandGroup, choose: Choose): void {
  const { alone, refuse } = group;
  parser.command(
    group.name,
    group.summary,
    async (builder) => {
      const commands = await group.commands();
      for (const command of commands) addCommand(builder, command, choose, `${group.name} `);
      const names = commands.map(({ name }) => name);
      const checkName = async ({ _: [, named] }: { _: (string | number)[] }) => {
        if (named !== undefined && !names.includes(String(named))) await refuse?.(String(named));
      };
      builder.middleware(checkName, true);
      if (!alone) builder.demandCommand(1, `Name one of these: ${names.join(', ')}.`);
      return addHelp(builder, group, `${group.name} ${alone ? '[command]' : '<command>'}`);
    },
    (parsed) => alone && choose(parsed, alone),
  );
}

function addHelp(builder: Argv, { summary, help, examples = [] }: Command | CommandGroup, signature: string): Argv {
  builder.usage([`$0 ${signature}`, summary, help].filter(Boolean).join('\n\n'));
  for (const [line, effect] of examples) builder.example(line, effect);
  return builder;
}

function addFlags(parser: Argv, flags: Flags): Argv {
  for (const [key, flag] of Object.entries(flags)) parser.option(kebab(key), optionOf(flag));
  return parser;
}

function optionOf({ type, description, choices, default: preset, required }: Flag) {
  const common = { description, ...defined({ choices, default: preset, demandOption: required }) };
  if (type === 'boolean') return { ...common, type };
  // Numbers are parsed as text and checked by readFlags, since yargs would turn a typo into NaN.
  const numeric = type === 'count' || type === 'number';
  return { ...common, requiresArg: true, string: true, array: type === 'list', number: numeric };
}

/** yargs tells a setting that is undefined from one that is absent. */
function defined<Settings extends object>(settings: Settings): Partial<Settings> {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)) as Partial<Settings>;
}
