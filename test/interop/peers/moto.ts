import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { startChild } from './child.js';
import { virtualEnvironment } from './install.js';

// moto checks a condition and then writes, with no lock between; S3 does both at once. A lock gives it that.
const server = `
import logging, threading
from moto.s3.responses import S3Response
from moto.server import ThreadedMotoServer

def locked(handle, lock=threading.RLock()):
    def handle_alone(*args, **options):
        with lock:
            return handle(*args, **options)
    return handle_alone

S3Response.put_object = locked(S3Response.put_object)
logging.getLogger("werkzeug").setLevel(logging.ERROR)
server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
server.start()
print("port", server.get_host_and_port()[1], "ready", flush=True)
input()
`;

const credentials = { accessKeyId: 'dummy-key-id', secretAccessKey: 'dummy-secret-of-s3' };

/** Starts an S3 server with one empty bucket. */
export async function startMoto() {
  const python = await virtualEnvironment('moto', ['moto[s3]==5.2.7', 'flask==3.1.3', 'flask-cors==6.0.5']);
  const child = startChild(python, ['-c', server], { env: { AWS_EC2_METADATA_DISABLED: 'true' } });
  const port = Number((await child.printed(/port (\d+) ready/))[1]);
  const endpoint = `http://127.0.0.1:${port}`;
  const client = new S3Client({ endpoint, credentials, region: 'us-east-1', forcePathStyle: true });
  await client.send(new CreateBucketCommand({ Bucket: 'lake' }));
  client.destroy();
  return {
    port,
    url: 's3://lake',
    secret: credentials.secretAccessKey,
    /** The environment that leads a client to the server, or to a proxy in front of it. */
    env: (through = port) => ({
      AWS_ENDPOINT_URL: `http://127.0.0.1:${through}`,
      AWS_ACCESS_KEY_ID: credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
      AWS_REGION: 'us-east-1',
      AWS_ALLOW_HTTP: 'true',
      AWS_EC2_METADATA_DISABLED: 'true',
    }),
    stop: child.stop,
  };
}
