import { BrowserWindow, dialog, nativeTheme, screen, type IpcMainEvent } from 'electron'
import { messageOf } from '@shared/errors'
import { INSTALLATION } from '../station/host/installation'
import { openSession } from '../station/host/session'
import type { Station } from '../station/station'
import { ADMIT_CHANNEL, CHANNEL, EXPORT_CHANNEL } from './channel'
import { INTERFACE_URL } from './confinement'
import { saveExport } from './save-dialog'

export function openWindow(station: Station): BrowserWindow {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize
  const window = new BrowserWindow({
    title: 'Oxturn',
    icon: INSTALLATION.icon,
    width: Math.min(width, 1600),
    height: Math.min(height, 960),
    minWidth: Math.min(width, 1000),
    minHeight: Math.min(height, 600),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181d' : '#ffffff',
    autoHideMenuBar: true,
    webPreferences: {
      preload: INSTALLATION.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // Alerts must be raised and spoken on time while another window is in front.
      backgroundThrottling: false,
    },
  })
  connect(window, station)
  offerReloadAfterCrash(window)
  void window.loadURL(INTERFACE_URL)
  return window
}

function connect({ webContents }: BrowserWindow, station: Station): void {
  const isInterface = ({ senderFrame }: Pick<IpcMainEvent, 'senderFrame'>): boolean =>
    senderFrame === webContents.mainFrame && senderFrame.url.startsWith(INTERFACE_URL)
  const closeSession = openSession(station, {
    send(message) {
      if (!webContents.isDestroyed() && !webContents.isCrashed()) webContents.send(CHANNEL, message)
    },
    listen(listener) {
      webContents.ipc.on(CHANNEL, (event, message: unknown) => {
        if (isInterface(event) && typeof message === 'string') listener(message)
      })
    },
  })
  webContents.ipc.handle(ADMIT_CHANNEL, (event, path: unknown) =>
    isInterface(event) && typeof path === 'string' ? station.inbox.admit(path) : undefined,
  )
  webContents.ipc.handle(EXPORT_CHANNEL, (event, content: unknown) =>
    isInterface(event) ? saveExport(content).catch(messageOf) : undefined,
  )
  webContents.on('destroyed', closeSession)
}

function offerReloadAfterCrash(window: BrowserWindow): void {
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return
    void dialog
      .showMessageBox(window, {
        type: 'warning',
        message: 'The window stopped drawing.',
        detail: 'The project and the links to the vehicles are unaffected.',
        buttons: ['Reload the window'],
      })
      .then(() => window.isDestroyed() || window.reload())
  })
}
