import { EXPORT_ITEMS, PROJECT_ITEMS, type FileCommand, type MenuItem } from '@shared/file-menu'

const IS_MAC = navigator.userAgent.includes('Macintosh')

export function shortcutOf({ keys }: MenuItem): string | undefined {
  // A browser keeps Ctrl+N for itself.
  if (!keys || (keys === 'N' && !window.oxturn)) return undefined
  return IS_MAC ? `⌘${keys.replace('Shift+', '⇧')}` : `Ctrl+${keys}`
}

export function commandOf({ ctrlKey, metaKey, shiftKey, altKey, key }: KeyboardEvent): FileCommand | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined
  const pressed = `${shiftKey ? 'Shift+' : ''}${key.toUpperCase()}`
  return [...PROJECT_ITEMS, ...EXPORT_ITEMS].find(({ keys }) => keys === pressed)?.command
}
