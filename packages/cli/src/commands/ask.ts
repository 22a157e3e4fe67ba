import type { Question } from '@podium-lake/f1';
import { type Command, type CommandGroup, command, type Flag, kebab } from '../command.js';
import { say } from '../output/say.js';

const f1 = () => import('@podium-lake/f1');

export const ask: CommandGroup = {
  name: 'ask',
  summary: 'Answer a Formula 1 question, or list the questions',
  examples: [
    ['$0 ask fastest-laps --year 2024', 'Who set the fastest lap of each race'],
    ['$0 ask driver-wins --driver "Alain Prost"', "One driver's wins"],
    ['$0 ask places-gained --help', 'What a question means, and its flags'],
  ],
  commands: async () => (await f1()).questions.map(commandOf),
  refuse: async (name) => (await f1()).findQuestion(name),
  async alone(session) {
    const rows = (await f1()).questions.map(({ name, summary, flags }) => ({
      question: name,
      summary,
      flags: Object.keys(flags).map((key) => `--${kebab(key)}`),
    }));
    await session.print({ columns: ['question', 'summary', { name: 'flags', display: 'hidden' }], rows });
    say(`For a question's flags: ${session.suggest('ask QUESTION --help')}`);
  },
};

/** Means and shares are shown to two places in a table. The other formats keep every digit. */
const toTwoPlaces = (value: number) => value.toFixed(2);

function commandOf(question: Question): Command {
  const flags = Object.entries(question.flags).map(([key, flag]): [string, Flag] => [
    key,
    { ...flag, type: flag.type === 'number' ? 'count' : flag.type },
  ]);
  return command({
    name: question.name,
    summary: question.summary,
    help: question.help,
    flags: Object.fromEntries(flags),
    async run(values, session) {
      const { fields, rows } = await question.run(await session.view(), values);
      const fractional = (name: string) => rows.some((row) => Number(row[name]) % 1 && typeof row[name] === 'number');
      const columns = fields.map((field) =>
        fractional(field.name) ? { ...field, display: { text: toTwoPlaces } } : field,
      );
      return session.print({ columns, rows });
    },
  });
}
