import { InputError } from '@shared/errors'

const REASONS: Partial<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'it is too large for this disk',
  ENOENT: 'there is no such folder',
  ENOTDIR: 'a file cannot be used as a folder',
  EEXIST: 'a file cannot be used as a folder',
  EISDIR: 'it is a folder',
  EROFS: 'the disk is read-only',
  EACCES: 'it or its folder is read-only',
  EPERM: 'it is read-only, or another program holds it open',
  EBUSY: 'another program holds it open',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its links lead in a circle',
  EIO: 'the disk has failed or been unplugged',
}

export class WriteError extends InputError {
  constructor(
    path: string,
    /** A clause, such as "the disk is full". */
    readonly reason: string,
  ) {
    super(`${path} cannot be written: ${reason}.`)
  }

  get isDiskFull(): boolean {
    return this.reason === REASONS.ENOSPC
  }
}

/** The system's name for an error, such as ENOSPC. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'errno' in error ? (error as NodeJS.ErrnoException).code : undefined
}

/** Puts the system's errors in plain words, and leaves all others as they are. */
export function explained(path: string, error: unknown): unknown {
  const code = codeOf(error)
  return code ? new WriteError(path, REASONS[code] ?? `the system answers ${code}`) : error
}

/** Runs `write`, and throws its failure `explained`. */
export function explaining(path: string, write: () => void): void {
  try {
    write()
  } catch (error) {
    throw explained(path, error)
  }
}
