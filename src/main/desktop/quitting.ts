import { app, powerMonitor, type BrowserWindow } from 'electron'
import { messageOf } from '@shared/errors'
import type { Station } from '../station/station'

/** However the app is told to end, the station is closed first. */
export function closeOnQuit(station: Station, window: BrowserWindow): void {
  let closed: Promise<void> | undefined
  const close = (): Promise<void> =>
    (closed ??= station.close().catch((error: unknown) => station.log(`Closing failed: ${messageOf(error)}`)))

  app.on('window-all-closed', () => app.quit())
  // A quit from the menu comes straight here, with no `window-all-closed`.
  app.on('will-quit', (event) => {
    event.preventDefault()
    void close().then(() => app.exit())
  })
  // Electron's own handlers quit too, but let a second signal kill the app halfway.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => app.quit())
  // The computer is shutting down, or the user logging out. Windows tells the window, and sends no `will-quit`.
  window.on('session-end', () => void close())
  powerMonitor.on('shutdown', (event?: Electron.Event) => {
    event?.preventDefault()
    app.quit()
  })
}
