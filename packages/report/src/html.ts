import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PodiumError } from '@podium-lake/core';
import type { Content } from './content.js';

/** The folder that src/browser is bundled into. This module may be in the bundle or among the sources. */
function browserBundle(folder = dirname(fileURLToPath(import.meta.url))): string {
  const bundle = join(folder, 'dist', 'browser');
  if (existsSync(join(bundle, 'report.js'))) return bundle;
  if (dirname(folder) !== folder) return browserBundle(dirname(folder));
  throw new PodiumError(
    'INSTALL_INCOMPLETE',
    "The report's script, dist/browser/report.js, is missing. Install podium-lake again.",
  );
}

/** One page that needs no other file. All of the lake's text is in the JSON, which the script shows only as text. */
export async function htmlOf(content: Content): Promise<string> {
  const bundle = browserBundle();
  const [script = '', style] = await Promise.all(
    ['report.js', 'report.css'].map((name) => readFile(join(bundle, name), 'utf8')),
  );
  const hash = createHash('sha256').update(script).digest('base64');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>Report</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript to draw its charts.</noscript>
<script id="content" type="application/json">${JSON.stringify(content).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
