import { PodiumError } from '../../errors.js';

/** Waits for the import of an optional peer, and gives the install command if it is missing. */
export async function loadSdk<Sdk>(loading: Promise<Sdk>, purpose: string, packages: string): Promise<Sdk> {
  return loading.catch((cause) => {
    if (!['ERR_MODULE_NOT_FOUND', 'MODULE_NOT_FOUND'].includes(cause?.code)) throw cause;
    const message = `${purpose} needs an SDK that is not installed. Run: npm install ${packages}`;
    throw new PodiumError('SDK_MISSING', message, { packages }, { cause });
  });
}
