import { PodiumError } from '@podium-lake/core';

/** What a Spark Connect connection string says. */
export interface Connection {
  /** `host:port`. The only part that may be shown. */
  readonly address: string;
  readonly loopback: boolean;
  readonly tls: boolean;
  readonly token: string | undefined;
  readonly userId: string;
  readonly userAgent: string;
  readonly maxMessageBytes: number;
  /** The parameters that Spark gives no meaning, which go to the server as gRPC headers. */
  readonly headers: Readonly<Record<string, string>>;
}

const FORM = /^sc:\/\/(\[[0-9a-f:.]+\]|[a-z0-9._-]+)(?::(\d{1,5}))?(?:\/(?:;(.*))?)?$/is;
const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/i;

// The string is never quoted back: any part of a mistyped one may be the token.
function invalid(problem: string): PodiumError {
  return new PodiumError(
    'INVALID_ENGINE',
    `The Spark connection string ${problem}. Write it as sc://host:15002, or with parameters as ` +
      "'sc://host:443/;use_ssl=true;token=…', in quotes on a command line.",
  );
}

function parameterOf(text: string): [string, string] {
  const match = /^([\w.-]+)=(.*)$/s.exec(text);
  if (!match?.[1]) throw invalid('has a parameter that is not name=value');
  let value: string;
  try {
    value = decodeURIComponent(match[2] ?? '');
  } catch {
    throw invalid('has a % that starts no escape (write it as %25)');
  }
  if (!/^[ -~]+$/.test(value)) throw invalid('has a parameter whose value is empty or not printable ASCII');
  return [match[1].toLowerCase(), value];
}

/** Reads `sc://host:port/;name=value;…` as Spark's own clients do. */
export function parseConnectionString(text: string): Connection {
  const [, host, port = '15002', parameters = ''] = FORM.exec(text) ?? [];
  if (!host) throw invalid('is not well formed');
  if (Number(port) < 1 || Number(port) > 65535) throw invalid('has a port outside 1 to 65535');
  const given: Record<string, string> = Object.fromEntries(parameters.split(';').filter(Boolean).map(parameterOf));
  const { use_ssl, user_id, user_agent, session_id, grpc_max_message_size, token: givenToken, ...headers } = given;

  if (session_id) throw invalid('names a session_id, but a build opens Spark sessions of its own');
  const ssl = use_ssl?.toLowerCase();
  if (ssl !== undefined && ssl !== 'true' && ssl !== 'false') throw invalid('has a use_ssl that is not true or false');
  const maxMessageBytes = Number(grpc_max_message_size ?? 128 * 2 ** 20);
  if (!(Number.isInteger(maxMessageBytes) && maxMessageBytes > 0)) {
    throw invalid('has a grpc_max_message_size that is not a number of bytes');
  }
  const token = givenToken ?? (process.env.SPARK_CONNECT_AUTHENTICATE_TOKEN || undefined);
  if (token !== undefined && !/^[ -~]+$/.test(token)) throw invalid('gets a token that is not printable ASCII');

  return {
    address: `${host}:${port}`,
    loopback: LOOPBACK.test(host),
    // A token never leaves the machine in the clear.
    tls: ssl === 'true' || (token !== undefined && !LOOPBACK.test(host)),
    token,
    userId: user_id ?? 'podium-lake',
    userAgent: user_agent ?? 'podium-lake',
    maxMessageBytes,
    headers,
  };
}
