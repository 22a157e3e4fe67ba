import type * as Grpc from '@grpc/grpc-js';
import { loadSdk, redact } from '@podium-lake/delta';
import type { Root } from 'protobufjs';
import type { Connection } from './connection-string.js';
import { MESSAGES, type Responses } from './messages.js';

/** A call that ended with a status other than OK. Its message is free of secrets. */
export class CallFailure extends Error {
  constructor(
    readonly status: keyof typeof Grpc.status,
    message: string,
    /** What Spark adds about an exception: `errorClass`, and the `errorId` to fetch its causes by. */
    readonly info: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }
}

/** What may end a call early. */
export interface CallOptions {
  readonly signal?: AbortSignal;
  readonly timeoutMs?: number;
}

/** The gRPC connection to a Spark Connect server. */
export class Channel {
  private readonly client: Grpc.Client;
  private readonly headers: Grpc.Metadata;

  private constructor(
    readonly connection: Connection,
    private readonly grpc: typeof Grpc,
    private readonly messages: Root,
  ) {
    const credentials = connection.tls ? grpc.credentials.createSsl() : grpc.credentials.createInsecure();
    this.client = new grpc.Client(`dns:${connection.address}`, credentials, {
      'grpc.primary_user_agent': connection.userAgent,
      'grpc.max_receive_message_length': connection.maxMessageBytes,
      'grpc.enable_http_proxy': connection.loopback ? 0 : 1,
      'grpc.service_config_disable_resolution': 1,
      // Notices a server that is gone in the middle of a long statement. gRPC servers refuse more frequent pings.
      'grpc.keepalive_time_ms': 5 * 60_000,
    });
    this.headers = new grpc.Metadata();
    for (const [name, value] of Object.entries(connection.headers)) this.headers.set(name, value);
    if (connection.token) this.headers.set('authorization', `Bearer ${connection.token}`);
  }

  /** Connects on the first call. */
  static async open(connection: Connection): Promise<Channel> {
    const loading = Promise.all([import('@grpc/grpc-js'), import('protobufjs')]);
    const [grpc, { default: protobuf }] = await loadSdk(loading, 'Spark Connect', '@grpc/grpc-js protobufjs@7');
    return new Channel(connection, grpc, protobuf.parse(MESSAGES, { keepCase: true }).root);
  }

  /** Every response to a request. On the wire, a call with one response is a stream of one. */
  async call<Method extends keyof Responses>(
    method: Method,
    request: object,
    { signal, timeoutMs }: CallOptions = {},
  ): Promise<Responses[Method][]> {
    if (signal?.aborted) throw new CallFailure('CANCELLED', 'Cancelled before it was sent');
    const stream = this.client.makeServerStreamRequest(
      `/spark.connect.SparkConnectService/${method}`,
      (value: object) => Buffer.from(this.messages.lookupType(`${method}Request`).encode(value).finish()),
      (bytes) => this.decode<Responses[Method]>(`${method}Response`, bytes),
      request,
      this.headers.clone(),
      timeoutMs === undefined ? {} : { deadline: Date.now() + timeoutMs },
    );
    const cancel = () => stream.cancel();
    signal?.addEventListener('abort', cancel);
    try {
      return await stream.toArray();
    } catch (error) {
      throw this.failureOf(error as Grpc.ServiceError);
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }

  /** Text from the server without the token, which a gateway may quote. */
  redact(text: string): string {
    const { token, headers } = this.connection;
    const secrets = Object.entries(headers).filter(([name]) => /auth|token|secret|key|password/.test(name));
    return redact(text, [token, ...secrets.map(([, value]) => value)]);
  }

  close(): void {
    this.client.close();
  }

  private decode<Message>(type: string, bytes: Uint8Array): Message {
    return this.messages.lookupType(type).decode(bytes) as Message;
  }

  private failureOf(error: Grpc.ServiceError): CallFailure {
    const status = (this.grpc.status[error.code] ?? 'UNKNOWN') as keyof typeof Grpc.status;
    return new CallFailure(status, this.redact(error.details ?? error.message), this.infoOf(error));
  }

  private infoOf(error: Grpc.ServiceError): Record<string, string> | undefined {
    type Status = { details: { value: { metadata: Record<string, string> } }[] };
    try {
      const [bytes] = error.metadata.get('grpc-status-details-bin');
      return this.decode<Status>('Status', bytes as Buffer).details[0]?.value.metadata;
    } catch {
      // No details, or those of a gateway: the status and its text have to do.
      return undefined;
    }
  }
}
