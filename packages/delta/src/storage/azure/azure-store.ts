import { buffer } from 'node:stream/consumers';
import type { BlobItem } from '@azure/storage-blob';
import { type ObjectStore, writeIdName } from '../remote/object-store.js';
import type { RemoteAddress } from '../remote/remote-address.js';
import { withoutSecrets } from '../secrets.js';
import type { AzureOptions } from '../storage-options.js';
import { azureContainer } from './azure-container.js';

/** An account with a hierarchical namespace shows each folder as an empty blob with this mark. */
const isFolder = (metadata: Record<string, string> | undefined) => metadata?.hdi_isfolder === 'true';

/** A container of Azure Blob Storage or Data Lake Storage. */
export async function azureStore(address: RemoteAddress, options: AzureOptions = {}): Promise<ObjectStore> {
  const { container, secrets } = await azureContainer(address, options);
  const blob = (key: string) => container.getBlockBlobClient(key);

  return {
    server: withoutSecrets(container.url),
    secrets,

    async list({ prefix, recursive, page }, abortSignal) {
      const query = { prefix, includeMetadata: true, abortSignal };
      const listing = recursive ? container.listBlobsFlat(query) : container.listBlobsByHierarchy('/', query);
      const { value } = await listing.byPage({ continuationToken: page, maxPageSize: 1000 }).next();
      const files = (value.segment.blobItems as BlobItem[])
        .filter(({ metadata }) => !isFolder(metadata))
        .map(({ name, properties }) => ({
          path: name,
          size: properties.contentLength ?? 0,
          modifiedAt: Number(properties.lastModified),
        }));
      return { files, nextPage: value.continuationToken || undefined };
    },

    async head(key, abortSignal) {
      const reply = await blob(key).getProperties({ abortSignal });
      const { contentLength: size = 0, etag = '', lastModified, metadata } = reply;
      if (isFolder(metadata)) return undefined;
      return { size, etag, modifiedAt: Number(lastModified), writeId: metadata?.[writeIdName] };
    },

    async get(key, { offset, length }, abortSignal) {
      const reply = await blob(key).download(offset, length, { abortSignal, maxRetryRequests: 0 });
      const bytes = reply.readableStreamBody ? await buffer(reply.readableStreamBody) : new Uint8Array();
      return { bytes, etag: reply.etag ?? '', contentRange: reply.contentRange };
    },

    async put(key, bytes, { writeId, ifAbsent }, abortSignal) {
      const conditions = ifAbsent ? { ifNoneMatch: '*' } : {};
      await blob(key).upload(bytes, bytes.length, { metadata: { [writeIdName]: writeId }, conditions, abortSignal });
    },

    async beginUpload(key, writeId) {
      const blocks: string[] = [];
      return {
        async putPart(index, bytes, abortSignal) {
          // The block ids of one blob must all have the same length.
          blocks[index] = btoa(`${writeId}-${String(index).padStart(5, '0')}`);
          await blob(key).stageBlock(blocks[index], bytes, bytes.length, { abortSignal });
        },
        async complete(abortSignal) {
          await blob(key).commitBlockList(blocks, { metadata: { [writeIdName]: writeId }, abortSignal });
        },
        // Azure drops uncommitted blocks after a week, and has no call to do it sooner.
        async abort() {},
      };
    },

    async delete(key, abortSignal) {
      await blob(key).delete({ abortSignal });
    },
  };
}
