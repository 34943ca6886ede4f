import { setTimeout as delay } from 'node:timers/promises'
import { dialog, type BrowserWindow } from 'electron'
import { messageOf } from '@shared/errors'
import type { Station } from '../station/station'

const CHOICES = ['Save elsewhere…', 'Quit without saving', 'Cancel'] as const
/** A page that has hung must not prevent quitting. */
const PAGE_TIMEOUT_MS = 3000

/** Resolves to whether the work is kept, or the user has given it up. Asks only if the autosave cannot keep it. */
export async function mayLeaveWork(station: Station, window: BrowserWindow): Promise<boolean> {
  await commitTyping(window)
  const cause = await station.keepUnsavedWork()
  if (!cause) return true
  let trouble = `Autosave has failed: ${cause}.`
  for (;;) {
    const choice = await ask(window, trouble)
    if (choice !== 'Save elsewhere…') return choice === 'Quit without saving'
    try {
      if ((await station.requests.saveProject('save-as')) === 'saved') return true
    } catch (error) {
      trouble = messageOf(error)
    }
  }
}

/** A value that is still being typed is committed when its field is left. */
async function commitTyping({ webContents }: BrowserWindow): Promise<void> {
  if (webContents.isCrashed() || webContents.isLoading()) return
  const left = webContents.executeJavaScript('document.activeElement?.blur()').catch(() => undefined)
  await Promise.race([left, delay(PAGE_TIMEOUT_MS)])
}

async function ask(window: BrowserWindow, detail: string): Promise<(typeof CHOICES)[number]> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Quitting now would lose your unsaved changes.',
    detail,
    buttons: [...CHOICES],
    defaultId: 0,
    cancelId: CHOICES.indexOf('Cancel'),
    noLink: true,
  })
  return CHOICES[response]
}
