import { once } from 'node:events';
import { createServer, type IncomingMessage, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** What becomes of a request. The first four never reach the store; the rest do. */
export type Fault =
  | 'busy'
  | 'drop-request'
  | 'hang'
  | 'deny-and-quote'
  | 'drop-reply'
  | 'busy-after'
  | 'cut-reply'
  | 'send-twice'
  | 'ignore-condition'
  | undefined;

const errorBody = (code: string, message: string) => `<Error><Code>${code}</Code><Message>${message}</Message></Error>`;

/** A proxy to a store on loopback. Set `fault` to choose what goes wrong; `seen` lists the requests. */
export async function startFaultyProxy(port: number) {
  const server = createServer(async (incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const answer = (status: number, body: string) =>
      outgoing.writeHead(status, { 'content-type': 'application/xml' }).end(body);
    const busy = () => answer(503, errorBody('SlowDown', 'Busy'));
    try {
      const body = await buffer(incoming);
      const fault = await proxy.fault(incoming);
      proxy.seen.push({ method, url, fault });
      if (fault === 'hang') return;
      if (fault === 'busy') return busy();
      if (fault === 'drop-request') return outgoing.destroy();
      if (fault === 'deny-and-quote') {
        return answer(403, errorBody('AccessDenied', `${url} ${headers.authorization}`.replaceAll('&', '&amp;')));
      }
      if (fault === 'ignore-condition') delete headers['if-none-match'];

      const forward = async () => {
        const sent = request({ host: '127.0.0.1', port, method, path: url, headers, agent: false }).end(body);
        const [reply] = await once(sent, 'response');
        return { reply, content: await buffer(reply) };
      };
      if (fault === 'send-twice') await forward();
      const { reply, content } = await forward();
      if (fault === 'drop-reply') return outgoing.destroy();
      if (fault === 'busy-after') return busy();
      outgoing.writeHead(reply.statusCode, reply.headers);
      if (fault !== 'cut-reply' || content.length === 0) return outgoing.end(content);
      outgoing.write(content.subarray(0, content.length >> 1), () => outgoing.destroy());
    } catch {
      outgoing.destroy();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const proxy = {
    port: (server.address() as AddressInfo).port,
    seen: [] as { method: string; url: string; fault: Fault }[],
    fault: (_request: IncomingMessage): Fault | Promise<Fault> => undefined,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return proxy;
}
