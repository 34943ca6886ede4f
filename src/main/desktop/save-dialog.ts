import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { app, BrowserWindow, dialog } from 'electron'
import type { AskWhereToSave } from '../station/workspace/open-file'

export const askWhereToSave: AskWhereToSave = async (suggestion) => {
  const [window] = BrowserWindow.getAllWindows()
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title: 'Save the project',
    defaultPath: resolve(app.getPath('documents'), suggestion),
    filters: [{ name: 'Oxturn project', extensions: ['oxturn'] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !filePath) return undefined
  // Linux adds no extension. The user agreed to replace the file that they named, and no other.
  const completed = `${filePath}.oxturn`
  return /\.oxturn$/i.test(filePath) || existsSync(completed) ? filePath : completed
}
