import { command } from '../command.js';
import { Progress } from '../progress/progress.js';

export const report = command({
  name: 'report',
  summary: 'Write the dashboard and catalog as a page that opens from disk',
  examples: [['$0 report --out site', 'Then open site/index.html']],
  flags: { out: { type: 'string', default: 'report', description: 'The folder to write it to' } },
  async run({ out }, session) {
    const { writeReport } = await import('@podium-lake/report');
    const [lake, pipeline] = await Promise.all([session.lake(), session.pipelineOfLake(), session.view()]);
    const page = await Progress.during('Writing the report', () => writeReport(lake, pipeline, { out }));
    return session.print({ columns: ['report'], rows: [{ report: page }] });
  },
});
