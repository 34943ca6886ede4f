import { existsSync, readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import type { Host } from './hosts'

/** The file that `action` saves or exports. No test can press a native dialog's buttons, so `path` is its answer. */
export async function savedBy({ page, electron }: Host, path: string, action: () => Promise<unknown>): Promise<Buffer> {
  if (electron) {
    await electron.evaluate(({ dialog, session }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath })
      session.defaultSession.once('will-download', (_event, item) => item.setSavePath(filePath))
    }, path)
    await action()
    await expect.poll(() => existsSync(path) && readFileSync(path).length).toBeTruthy()
    await electron.evaluate(({ session }) => {
      const [, ...ours] = session.defaultSession.listeners('will-download')
      for (const listener of ours) session.defaultSession.off('will-download', listener)
    })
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
