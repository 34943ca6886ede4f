import { app, dialog } from 'electron'
import { messageOf } from '@shared/errors'
import { createStation } from '../station/station'
import { confinePages } from './confinement'
import { FlightGuard } from './flight-guard'
import { installMenu, tellPage } from './menu'
import { closeOnQuit } from './quitting'
import { askWhereToSave } from './save-dialog'
import { spawnUtilitySolver } from './utility-process'
import { openWindow } from './window'

async function start(): Promise<void> {
  // A slow globe is better than none on a laptop whose graphics driver Chromium distrusts.
  app.commandLine.appendSwitch('ignore-gpu-blocklist')
  app.commandLine.appendSwitch('enable-unsafe-swiftshader')
  const guard = new FlightGuard()
  const station = createStation({
    spawnSolver: spawnUtilitySolver,
    onUnderwayChange: guard.setUnderway,
    askWhereToSave,
  })
  // macOS names a file that was double-clicked in an event, which may come before the app is ready.
  let named = projectArgument()
  let openNamed = (path: string): void => void (named = path)
  app.on('open-file', (event, path) => {
    event.preventDefault()
    openNamed(path)
  })
  await confinePages(station.tile)
  process.on('uncaughtException', station.reportFault).on('unhandledRejection', station.reportFault)
  await station.open(named).catch((error: unknown) => {
    dialog.showErrorBox('The project cannot be opened', messageOf(error))
    return station.open()
  })
  const window = openWindow(station)
  openNamed = (path) => tellPage(window, { action: 'chosen', file: station.inbox.admit(path) })
  closeOnQuit(station, window, guard)
  await installMenu(window, station)
}

function projectArgument(): string | undefined {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'))
  // An Electron that is not packaged takes the app's own folder first.
  return words[process.defaultApp ? 1 : 0]
}

start().catch((error: unknown) => {
  console.error(`oxturn: ${messageOf(error)}`)
  app.exit(1)
})
