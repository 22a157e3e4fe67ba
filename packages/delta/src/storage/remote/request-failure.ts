import { messageOf, PodiumError } from '../../errors.js';
import { redact } from '../secrets.js';

/** The fields in which the two SDKs and Node say what went wrong. */
interface SdkError {
  name?: string;
  code?: unknown;
  statusCode?: number;
  details?: { errorCode?: string };
  $metadata?: { httpStatusCode?: number };
}

const advice = {
  FILE_NOT_FOUND: 'It does not exist.',
  BUCKET_NOT_FOUND: 'Check the name of the bucket or container, or create it.',
  STORAGE_DENIED: 'Check the credentials and what they are allowed to do.',
  STORAGE_UNAVAILABLE: 'Check the network and the endpoint, then try again.',
  FILE_EXISTS: 'It exists already.',
  STORAGE_FAILED: 'The store refused the request.',
};
type FailureCode = keyof typeof advice;

/** A failed request. The SDK's own error is not kept as the cause: it holds the request, signature and all. */
export class RequestFailure extends PodiumError<FailureCode> {
  readonly status: number | undefined;
  /** Whether the store may have carried the request out, or may yet. */
  readonly mayHaveLanded: boolean;

  constructor(error: unknown, action: string, file: string, secrets: readonly (string | undefined)[]) {
    const sdk = (error ?? {}) as SdkError;
    const status = sdk.statusCode ?? sdk.$metadata?.httpStatusCode;
    const reason = redact(
      sdk.details?.errorCode ?? (typeof sdk.code === 'string' ? sdk.code : (sdk.name ?? '')),
      secrets,
    );
    const code = codeOf(status, reason);
    const said = redact(messageOf(error), secrets).replace(/\s+/g, ' ').slice(0, 600).replace(/\.$/, '');
    const facts = [status && `HTTP ${status}`, reason, said].filter(Boolean).join(', ');
    super(code, `Cannot ${action} ${file} (${facts}). ${advice[code]}`, { file, status, reason });
    this.status = status;
    this.mayHaveLanded = code === 'STORAGE_UNAVAILABLE' && !['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN'].includes(reason);
  }
}

function codeOf(status: number | undefined, reason: string): FailureCode {
  if (['NoSuchBucket', 'ContainerNotFound'].includes(reason)) return 'BUCKET_NOT_FOUND';
  if (status === 404) return 'FILE_NOT_FOUND';
  if (status === 412 || reason === 'BlobAlreadyExists') return 'FILE_EXISTS';
  if (status === 401 || status === 403 || /Credential|Authentication|Token/.test(reason)) return 'STORAGE_DENIED';
  // S3 answers ConditionalRequestConflict while another put of the key is under way, which may still fail.
  if (['ConditionalRequestConflict', 'OperationAborted', 'RequestTimeout'].includes(reason)) {
    return 'STORAGE_UNAVAILABLE';
  }
  // A failure under a status of 200 is a reply that broke off.
  const transient = !status || status < 300 || status === 408 || status === 429 || (status >= 500 && status !== 501);
  return transient ? 'STORAGE_UNAVAILABLE' : 'STORAGE_FAILED';
}

/** For a `catch` in which a missing file is an answer. */
export function unlessMissing(error: unknown): undefined {
  if (error instanceof RequestFailure && error.code === 'FILE_NOT_FOUND') return undefined;
  throw error;
}
