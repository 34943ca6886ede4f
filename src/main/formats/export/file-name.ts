const MAX_LENGTH = 80

/** A user's text as a name that every file system accepts, and that leads to no other folder. */
export function portableName(text: string, fallback: string): string {
  const plain = text.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/^[. ]+/, '')
  const extension = /\.\w{1,10}$/.exec(plain)?.[0] ?? ''
  return plain.slice(0, Math.min(MAX_LENGTH, plain.length - extension.length)).trim() + extension || fallback
}
