import { app, powerMonitor, type BrowserWindow } from 'electron'
import { messageOf } from '@shared/errors'
import type { Station } from '../station/station'
import type { FlightGuard } from './flight-guard'
import { mayLeaveWork } from './unsaved-work'

/** However the app is told to end, the station is closed first. */
export function closeOnQuit(station: Station, window: BrowserWindow, guard: FlightGuard): void {
  let isClosing = false
  function closeAndExit(): void {
    if (isClosing) return
    isClosing = true
    void station
      .close()
      .catch((error: unknown) => station.log(`Closing failed: ${messageOf(error)}`))
      .then(() => app.exit())
  }
  // A shutdown ends Chromium's own processes too, so the station does not wait for the window unless that must ask.
  const stop = (): void => (guard.isGuarding ? app.quit() : closeAndExit())

  askBeforeClosing(window, async () => (await mayLeaveWork(station, window)) && guard.mayQuit(window))
  app.on('window-all-closed', closeAndExit)
  // A quit that finds no window to close comes here instead.
  app.on('will-quit', (event) => {
    event.preventDefault()
    closeAndExit()
  })
  // Electron's own handlers let a second signal kill the app halfway.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop)
  powerMonitor.on('shutdown', (event?: Electron.Event) => {
    event?.preventDefault()
    stop()
  })
  // Windows asks before a shutdown or a log-off, but older releases of Electron pass on only the word that it has begun.
  window.on('query-session-end', (event) => {
    if (!guard.isGuarding) return
    event.preventDefault()
    app.quit()
  })
  window.on('session-end', closeAndExit)
}

function askBeforeClosing(window: BrowserWindow, mayClose: () => Promise<boolean>): void {
  let isAsking = false
  window.on('close', (event) => {
    event.preventDefault()
    if (isAsking) return
    isAsking = true
    void mayClose()
      .then((confirmed) => confirmed && window.destroy())
      .finally(() => (isAsking = false))
  })
}
