import { existsSync, readFileSync } from 'node:fs'
import { expect, type ElectronApplication } from '@playwright/test'
import type { Host } from './hosts'

/** No test can press a native dialog's buttons, so `path` is its answer. */
export async function answerSaveDialog(electron: ElectronApplication, path: string) {
  await electron.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath })
  }, path)
}

/** The file that `action` saves or exports, which is put at `path`. */
export async function savedBy({ page, electron }: Host, path: string, action: () => Promise<unknown>): Promise<Buffer> {
  if (electron) {
    await answerSaveDialog(electron, path)
    await action()
    await expect.poll(() => existsSync(path) && readFileSync(path).length).toBeTruthy()
  } else {
    const [download] = await Promise.all([page.waitForEvent('download'), action()])
    await download.saveAs(path)
  }
  return readFileSync(path)
}

/** An item of the page's own File menu. */
export async function chooseFromMenu({ page }: Host, item: string) {
  await page.getByRole('button', { name: 'File', exact: true }).click()
  await page.getByRole('navigation', { name: 'File' }).getByRole('button', { name: item }).click()
}
