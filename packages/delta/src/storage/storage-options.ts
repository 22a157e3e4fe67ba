/** Settings for object stores. Local disk needs none, and what is left out comes from the environment. */
export interface StorageOptions {
  readonly s3?: S3Options;
  readonly azure?: AzureOptions;
  /** The most bytes of remote files kept on local disk for DuckDB. Default: `PODIUM_CACHE_BYTES`, or 10 GiB. */
  readonly cacheBytes?: number;
  /** How often a request is tried before a transient failure is given up on. Default: 8. */
  readonly attempts?: number;
  /** How long one try may take. Files move in parts of 8 MiB, so it need not grow with them. Default: two minutes. */
  readonly timeoutMs?: number;
}

/** Keys for S3. */
export interface S3Credentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

/** Settings for `s3://` and `s3a://`. The default of each is the AWS SDK's own. */
export interface S3Options {
  readonly region?: string;
  /** The URL of a store that speaks S3. */
  readonly endpoint?: string;
  /** Puts the bucket in the path instead of the host name. Default: true if there is an endpoint. */
  readonly forcePathStyle?: boolean;
  readonly credentials?: S3Credentials | (() => Promise<S3Credentials>);
}

/** Settings for `abfss://` and `az://`. With no credential here or in the environment, `DefaultAzureCredential` is used. */
export interface AzureOptions {
  readonly accountName?: string;
  /** The URL of the account's blob service, if it is not the public cloud's. */
  readonly endpoint?: string;
  readonly connectionString?: string;
  readonly accountKey?: string;
  readonly sasToken?: string;
  /** Any credential of `@azure/identity`, such as a service principal's. */
  readonly credential?: {
    getToken(scopes: string | string[]): Promise<{ token: string; expiresOnTimestamp: number } | null>;
  };
}
