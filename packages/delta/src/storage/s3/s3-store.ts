import type { CompletedPart, S3ClientConfig } from '@aws-sdk/client-s3';
import { PodiumError } from '../../errors.js';
import { loadSdk } from '../remote/load-sdk.js';
import { type ObjectStore, writeIdName } from '../remote/object-store.js';
import type { S3Options } from '../storage-options.js';

/** A bucket of S3, or of a store that speaks its protocol. */
export async function s3Store(Bucket: string, options: S3Options = {}): Promise<ObjectStore> {
  const sdk = await loadSdk(import('@aws-sdk/client-s3'), 'S3', '@aws-sdk/client-s3@3.1194');
  const endpoint = options.endpoint || process.env.AWS_ENDPOINT_URL_S3 || process.env.AWS_ENDPOINT_URL || undefined;
  if (endpoint && !(/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint))) {
    throw new PodiumError('INVALID_OPTION', 'The S3 endpoint must be an http:// or https:// URL.', {
      option: 'endpoint',
    });
  }
  const config: S3ClientConfig = {
    endpoint,
    region: options.region ?? (process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || undefined),
    credentials: options.credentials,
    forcePathStyle: options.forcePathStyle ?? endpoint !== undefined,
    followRegionRedirects: true,
    maxAttempts: 1,
    // Many compatible stores refuse the newer checksum headers. The request's signature covers its body.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  };
  const configured = new sdk.S3Client(config);
  // With no region set anywhere, S3 redirects to the bucket's.
  const client = await configured.config.region().then(
    () => configured,
    () => new sdk.S3Client({ ...config, region: 'us-east-1' }),
  );

  return {
    server: endpoint ?? process.env.AWS_PROFILE ?? '',
    secrets: typeof options.credentials === 'object' ? Object.values(options.credentials).map(String) : [],

    async list({ prefix, recursive, startAfter, page }, abortSignal) {
      const command = new sdk.ListObjectsV2Command({
        Bucket,
        Prefix: prefix,
        Delimiter: recursive ? undefined : '/',
        StartAfter: page ? undefined : startAfter,
        ContinuationToken: page,
        // XML cannot carry every character that a key can.
        EncodingType: 'url',
      });
      const reply = await client.send(command, { abortSignal });
      const decode = (key: string) => (reply.EncodingType ? decodeURIComponent(key.replaceAll('+', ' ')) : key);
      const files = (reply.Contents ?? []).map(({ Key = '', Size = 0, LastModified }) => ({
        path: decode(Key),
        size: Size,
        modifiedAt: Number(LastModified),
      }));
      if (reply.IsTruncated && !reply.NextContinuationToken) throw new RangeError('the listing broke off');
      return { files, nextPage: reply.IsTruncated ? reply.NextContinuationToken : undefined };
    },

    async head(Key, abortSignal) {
      const reply = await client.send(new sdk.HeadObjectCommand({ Bucket, Key }), { abortSignal });
      const { ContentLength: size = 0, ETag: etag = '', LastModified, Metadata } = reply;
      return { size, etag, modifiedAt: Number(LastModified), writeId: Metadata?.[writeIdName] };
    },

    async get(Key, { offset, length }, abortSignal) {
      const Range = `bytes=${offset}-${offset + length - 1}`;
      const reply = await client.send(new sdk.GetObjectCommand({ Bucket, Key, Range }), { abortSignal });
      const bytes = (await reply.Body?.transformToByteArray()) ?? new Uint8Array();
      return { bytes, etag: reply.ETag ?? '', contentRange: reply.ContentRange };
    },

    async put(Key, Body, { writeId, ifAbsent }, abortSignal) {
      const input = {
        Bucket,
        Key,
        Body,
        Metadata: { [writeIdName]: writeId },
        IfNoneMatch: ifAbsent ? '*' : undefined,
      };
      await client.send(new sdk.PutObjectCommand(input), { abortSignal });
    },

    async beginUpload(Key, writeId, abortSignal) {
      const begin = new sdk.CreateMultipartUploadCommand({ Bucket, Key, Metadata: { [writeIdName]: writeId } });
      const target = { Bucket, Key, UploadId: (await client.send(begin, { abortSignal })).UploadId };
      const Parts: CompletedPart[] = [];
      return {
        async putPart(index, Body, abortSignal) {
          const command = new sdk.UploadPartCommand({ ...target, PartNumber: index + 1, Body });
          Parts[index] = { PartNumber: index + 1, ETag: (await client.send(command, { abortSignal })).ETag };
        },
        async complete(abortSignal) {
          const command = new sdk.CompleteMultipartUploadCommand({ ...target, MultipartUpload: { Parts } });
          await client.send(command, { abortSignal });
        },
        async abort(abortSignal) {
          await client.send(new sdk.AbortMultipartUploadCommand(target), { abortSignal });
        },
      };
    },

    async delete(Key, abortSignal) {
      await client.send(new sdk.DeleteObjectCommand({ Bucket, Key }), { abortSignal });
    },
  };
}
