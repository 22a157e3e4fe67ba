import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { realData } from '../../../../test/support/real-data.js';

/** The recorded responses that are whole or part of a whole, by path and offset. */
export function recordings() {
  const pages = new Map<string, string>();
  const index = realData('data', 'jolpica', 'index.json');
  for (const { file, url, offset, limit, total } of existsSync(index) ? JSON.parse(readFileSync(index, 'utf8')) : []) {
    const path = new URL(url).pathname.split('/f1/')[1].toLowerCase();
    if (Number(total) <= Number(limit) || path === '2021/5/laps.json') {
      pages.set(`${path}@${offset}`, readFileSync(realData('data', 'jolpica', file), 'utf8'));
    }
  }
  return pages;
}

export const page = (races, total = 0, offset = 0) =>
  JSON.stringify({
    MRData: { limit: '100', offset: String(offset), total: String(total), RaceTable: { Races: races } },
  });

/** Serves pages on loopback, and an empty list for any other. Each of `faults` answers one request in its place. */
export async function jolpicaServer(pages: Map<string, string>) {
  const requests = [];
  const faults = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const key = `${url.pathname.replace('/ergast/f1/', '')}@${url.searchParams.get('offset') ?? 0}`;
    requests.push({ key, agent: request.headers['user-agent'], at: Date.now() });
    const body = pages.get(key) ?? page([]);
    const fault = faults.shift();
    if (fault) fault(response, body);
    else response.writeHead(200, { 'content-type': 'application/json' }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return {
    options: {
      baseUrl: `http://127.0.0.1:${server.address().port}/ergast/f1`,
      requestsPerSecond: 1000,
      retryDelayMs: 1,
    },
    requests,
    faults,
    async [Symbol.asyncDispose]() {
      server.closeAllConnections();
      server.close();
    },
  };
}
