import { messageOf, PodiumError } from '../../errors.js';

const full = ['STORAGE_FULL', 'the disk or its quota is full. Free some space and try again'] as const;
const denied = ['STORAGE_DENIED', 'permission is denied. Check the owner and mode of it and its folders'] as const;
const notAFolder = ['NOT_A_FOLDER', 'a file is where a folder must be. Move it or choose another location'] as const;

const causes: Record<string, readonly [code: string, advice: string]> = {
  ENOSPC: full,
  EDQUOT: full,
  EFBIG: ['STORAGE_FULL', 'the file is larger than this process or disk allows. Raise the limit and try again'],
  EACCES: denied,
  EPERM: denied,
  EROFS: ['STORAGE_DENIED', 'the disk is read-only. Choose a location that can be written'],
  ENOTDIR: notAFolder,
  EEXIST: notAFolder,
  EISDIR: ['NOT_A_FILE', 'a folder is where a file must be. Move it or choose another location'],
  ENOENT: ['FILE_NOT_FOUND', 'it does not exist'],
};

export const errnoOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

/** Says in plain words why the operating system refused to `action` a file. */
export function diskError(error: unknown, action: string, file: string): PodiumError {
  if (error instanceof PodiumError) return error;
  const errno = errnoOf(error);
  const [code, advice] = causes[errno] ?? ['STORAGE_FAILED', messageOf(error)];
  return new PodiumError(code, `Cannot ${action} ${file}: ${advice}.`, { file, errno }, { cause: error });
}
