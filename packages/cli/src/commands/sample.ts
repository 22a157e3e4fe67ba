import { command } from '../command.js';
import { say } from '../output/say.js';
import { launcher, shellWord } from '../own-package.js';
import { Progress } from '../progress/progress.js';

export const sample = command({
  name: 'sample',
  summary: 'Write the raw files of a fictional championship',
  examples: [['$0 sample --out raw --scale 0.1', 'A tenth of the size of the real data']],
  flags: {
    out: { type: 'string', required: true, description: 'The folder to write them to' },
    scale: { type: 'number', default: 1, description: '1 is about the size of the real data: 27,000 results' },
    seed: { type: 'count', description: 'Another seed gives another championship' },
  },
  stopsItself: true,
  async run({ out, scale, seed }, session) {
    const { writeSample } = await import('@podium-lake/f1');
    const { files } = await Progress.during('Generating', () =>
      writeSample(out, { scale, seed, signal: session.signal }),
    );
    await session.print({ columns: ['file', 'rows'], rows: files.map(({ name, rows }) => ({ file: name, rows })) });
    say(`This data is fictional. To build it: ${launcher()} build --source ${shellWord(out)}`);
  },
});
