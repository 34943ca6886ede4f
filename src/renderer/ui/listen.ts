import { onScopeDispose } from 'vue'

/** Listens for as long as the calling component lives. */
export function onWindow<Name extends keyof WindowEventMap>(
  name: Name,
  listener: (event: WindowEventMap[Name]) => void,
): void {
  addEventListener(name, listener)
  onScopeDispose(() => removeEventListener(name, listener))
}

/** A shortcut such as "escape" or "ctrl+s". Command counts as Ctrl. */
export function onKey(shortcut: string, action: () => unknown): void {
  onWindow('keydown', (event) => {
    const pressed = `${event.ctrlKey || event.metaKey ? 'ctrl+' : ''}${event.key.toLowerCase()}`
    if (pressed !== shortcut) return
    event.preventDefault()
    action()
  })
}
