import { startAzurite } from './azurite.js';
import { startFaultyProxy } from './faulty-proxy.js';
import { startMoto } from './moto.js';

/** Starts S3 and Azure, each behind a proxy, and points this process's environment at the proxies and nowhere else. */
export async function startObjectStores() {
  for (const name of Object.keys(process.env)) if (/^(AWS|AZURE)_/.test(name)) delete process.env[name];
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
  let folders = 0;
  const start = async (name: string, starting) => {
    const server = await starting;
    const proxy = await startFaultyProxy(server.port);
    Object.assign(process.env, server.env(proxy.port));
    return {
      ...server,
      name,
      proxy,
      newLocation: () => `${server.url}/folder ${folders++}`,
      async stop() {
        proxy.stop();
        await server.stop();
      },
    };
  };
  return Promise.all([start('S3', startMoto()), start('Azure', startAzurite())]);
}
