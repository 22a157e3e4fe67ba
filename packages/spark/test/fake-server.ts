import * as grpc from '@grpc/grpc-js';

const METHODS = ['Config', 'ExecutePlan', 'AnalyzePlan', 'Interrupt', 'ReleaseSession'];

/**
 * A gRPC server on loopback with Spark Connect's method names. It records each call, and answers with an empty
 * message unless `answer` returns a status to fail with, or 'never'.
 */
export async function startFakeServer(answer = (_method: string): object | 'never' | undefined => undefined) {
  const calls = [];
  const server = new grpc.Server();
  const bytes = (value) => value;
  for (const method of METHODS) {
    const handle = (call) => {
      calls.push({ method, text: call.request.toString(), headers: call.metadata.getMap() });
      const failure = answer(method);
      if (failure === undefined) call.write(Buffer.alloc(0), () => call.end());
      else if (failure !== 'never') call.emit('error', failure);
    };
    server.register(`/spark.connect.SparkConnectService/${method}`, handle, bytes, bytes, 'serverStream');
  }
  const port = await new Promise((resolve, reject) =>
    server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (error, bound) =>
      error ? reject(error) : resolve(bound),
    ),
  );
  return { url: `sc://localhost:${port}`, calls, stop: () => server.forceShutdown() };
}
