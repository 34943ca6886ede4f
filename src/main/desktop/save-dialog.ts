import { existsSync } from 'node:fs'
import { dirname, extname, resolve } from 'node:path'
import { app, BrowserWindow, dialog } from 'electron'
import { z } from 'zod'
import { validate } from '@shared/validate'
import type { AskWhereToSave } from '../station/workspace/open-file'
import { saveFile } from '../station/workspace/save-file'

/** A bare name: the page never chooses a folder. */
const exportSchema = z.object({ name: z.string().regex(/^[^/\\]+\.[a-z]+$/), base64: z.string() })

let exportFolder: string | undefined

export const askWhereToSave: AskWhereToSave = (suggestion) =>
  askForPath('Save the project', resolve(app.getPath('documents'), suggestion), {
    name: 'Oxturn project',
    extension: 'oxturn',
  })

/** Chromium's own download writes straight over the earlier file, which a full disk then destroys. */
export async function saveExport(content: unknown): Promise<void> {
  const { name, base64 } = validate(exportSchema, content, 'The export')
  const extension = extname(name).slice(1)
  const suggestion = resolve(exportFolder ?? app.getPath('downloads'), name)
  const path = await askForPath(`Save ${name}`, suggestion, { name: `${extension.toUpperCase()} file`, extension })
  if (!path) return
  await saveFile(path, Buffer.from(base64, 'base64'), 'export it to another place')
  exportFolder = dirname(path)
}

async function askForPath(
  title: string,
  defaultPath: string,
  { name, extension }: { name: string; extension: string },
): Promise<string | undefined> {
  const [window] = BrowserWindow.getAllWindows()
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    defaultPath,
    filters: [{ name, extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !filePath) return undefined
  // Linux adds no extension. The user agreed to replace the file that they named, and no other.
  const completed = `${filePath}.${extension}`
  return filePath.toLowerCase().endsWith(`.${extension}`) || existsSync(completed) ? filePath : completed
}
