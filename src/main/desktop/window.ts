import { BrowserWindow, dialog, nativeTheme, screen, type IpcMainEvent } from 'electron'
import { INSTALLATION } from '../station/host/installation'
import { openSession } from '../station/host/session'
import type { Station } from '../station/station'
import { ADMIT_CHANNEL, CHANNEL } from './channel'
import { INTERFACE_URL } from './confinement'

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
  saveDownloads(window)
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
  webContents.on('destroyed', closeSession)
}

/** Electron asks where each download goes; a page never learns or chooses the path. */
function saveDownloads(window: BrowserWindow): void {
  window.webContents.session.on('will-download', (_event, item) => {
    item.setSaveDialogOptions({ title: `Save ${item.getFilename()}` })
    item.on('done', (_event, state) => {
      if (state !== 'interrupted') return
      const detail = 'The disk may be full, or the folder read-only. Nothing is lost: save it somewhere else.'
      void dialog.showMessageBox(window, { type: 'error', message: `${item.getFilename()} was not saved.`, detail })
    })
  })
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
