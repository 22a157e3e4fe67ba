/** A source that has a file of this name holds made-up data, which never shares a lake with real data. */
export const FICTIONAL_MARKER = 'FICTIONAL.txt';

const TEXT = ['csv', 'tsv', 'tab', 'psv', 'txt', 'dat', 'json', 'jsonl', 'ndjson'];
const READABLE = new Set([...TEXT, 'parquet', 'pq', 'xlsx', 'xlsm', '']);
const UNSUPPORTED = new Set([
  'xls',
  'xlsb',
  'ods',
  'numbers',
  'avro',
  'orc',
  'bz2',
  'xz',
  'zst',
  '7z',
  'rar',
  'tar',
  'tgz',
]);

/** What a file's name says about it. */
interface FileName {
  readonly stem: string;
  /** In lower case, and not counting `.gz`. */
  readonly extension: string;
  readonly kind: 'readable' | 'unsupported' | 'other';
}

export const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);
export const withoutGzip = (path: string) => path.replace(/\.(gz|gzip)$/i, '');

export function parseFileName(path: string): FileName {
  const name = withoutGzip(baseName(path));
  const [, whole = name, suffix = ''] = /^(.+)\.(7z|[a-z][a-z0-9]*)$/is.exec(name) ?? [];
  const extension = suffix.toLowerCase();
  const stem = whole.replace(/\.(csv|tsv|jsonl?|snappy|zstd|gz|tar)$/i, '');
  if (/^(readme|licen[cs]e|notice|changelog|copying|fictional)$/i.test(stem)) return { stem, extension, kind: 'other' };
  return {
    stem,
    extension,
    kind: READABLE.has(extension) ? 'readable' : UNSUPPORTED.has(extension) ? 'unsupported' : 'other',
  };
}

/** What systems and editors leave beside data, and which is not worth a mention. */
export const isLitter = (name: string) =>
  /^(\.|~\$)|^(__MACOSX|node_modules|_SUCCESS|_temporary|_(common_)?metadata|Thumbs\.db|desktop\.ini)$|^_(started|committed)_/.test(
    name,
  );

/** A stem without what marks it as one of several: `lap_times_split_2`, `orders (1)`, `2024-03-01-orders`. */
export function seriesNames(stem: string): string[] {
  const names = [];
  let name = stem.replace(/^\d[\d_.-]*[\s_.-]+/, '');
  for (let previous = ''; name !== previous && name !== ''; ) {
    names.push(name);
    previous = name;
    name = name.replace(/([\s_.-]+((split|part|chunk|page|batch)[\s_.-]*)?\d+|\s*\(\d+\))$/i, '');
  }
  return names;
}

export function isDate(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

function dateOfFolder(folder: string): string | undefined {
  const parts = /^(?:(?:file_?date|date|dt)=)?((?:19|2\d)\d\d)([-_./]?)(\d\d)\2(\d\d)(?:\.zip)?$/i.exec(folder);
  const date = parts ? `${parts[1]}-${parts[3]}-${parts[4]}` : '';
  return isDate(date) ? date : undefined;
}

/** The innermost dated folder (or `2024/03/01`) among these, and the other folders. */
export function takeDate(folders: readonly string[]): { date?: string; others: readonly string[] } {
  for (let end = folders.length; end > 0; end--) {
    for (const start of end >= 3 ? [end - 1, end - 3] : [end - 1]) {
      const date = dateOfFolder(folders.slice(start, end).join('/'));
      if (date) return { date, others: [...folders.slice(0, start), ...folders.slice(end)] };
    }
  }
  return { others: folders };
}

/** The fields that folders such as `year=2024` stand for, which writers leave out of the files below them. */
export function partitionValues(folders: readonly string[]): [name: string, value: string | null][] {
  return folders.flatMap((folder): [string, string | null][] => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(folder) ?? [];
    if (name === undefined || value === undefined || /^file_?date$/i.test(name)) return [];
    const decoded = value.replace(/(%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
    return [[name, value === '__HIVE_DEFAULT_PARTITION__' ? null : decoded]];
  });
}

/** Orders names by code unit, except that numbers go by value, so it is the same on every machine. */
export function naturalOrder(left: string, right: string): number {
  const padded = (name: string) => `${name.replace(/\d+/g, (digits) => digits.padStart(20, '0'))}\0${name}`;
  const [a, b] = [padded(left), padded(right)];
  return a < b ? -1 : a > b ? 1 : 0;
}
