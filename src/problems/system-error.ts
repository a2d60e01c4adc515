const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'it is in use by another program',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file stands where a folder should be',
  EFBIG: 'it is larger than a file may be here',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file stands where a folder should be',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
};

/** The cause of a failed file operation, as a clause. */
export function describeSystemError(error: unknown): string {
  const { code, message } = error as Error & { code?: string };
  return CAUSES[code ?? ''] ?? message;
}
