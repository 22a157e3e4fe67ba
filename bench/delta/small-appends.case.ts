import { type Case, nodePart, pythonPart } from '../harness/case.js';
import { deltaRsPeer } from '../harness/delta-rs.js';
import { digestOfDelta } from '../harness/digest.js';

const ours = new URL('./small-appends.sides.js', import.meta.url);
const theirs = new URL('./small_appends.py', import.meta.url);

export default {
  async prepare({ smoke }) {
    const { python, versions } = await deltaRsPeer();
    const sizes = { appends: smoke ? 5 : 500, rows: 100 };
    const rows = (out: string) => digestOfDelta(out);
    return {
      'podium-lake': { command: (out) => nodePart(ours, 'append', { out, ...sizes }), rows },
      'delta-rs': { command: (out) => pythonPart(python, theirs, 'append', { out, ...sizes }), rows, versions },
    };
  },
  targets: [{ title: '500 appends of 100 rows', ours: 'podium-lake', against: 'delta-rs', faster: 1 }],
} satisfies Case;
