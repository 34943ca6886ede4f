import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Option } from 'electron'
import {
  EXPORT_ITEMS,
  IMPORT_ITEMS,
  MENU_EVENT,
  PROJECT_ITEMS,
  recentItems,
  SAMPLE_ITEMS,
  type FileCommand,
  type MenuItem,
} from '@shared/file-menu'
import type { FileState } from '@shared/files'
import type { Station } from '../station/station'

const IS_MAC = process.platform === 'darwin'
const SEPARATOR: Option = { type: 'separator' }

/** The page carries out the File menu's commands, so that the desktop and the browser have one interface. */
export async function installMenu(window: BrowserWindow, station: Station): Promise<void> {
  function show(state: FileState): void {
    if (window.isDestroyed()) return
    window.setDocumentEdited(state.unsaved)
    Menu.setApplicationMenu(Menu.buildFromTemplate(templateOf(state, window)))
  }
  show(await station.requests.getFileState())
  station.subscribe((name, ...[state]) => name === 'fileStateChanged' && show(state as FileState))
}

/** As a gesture of the user's, without which a page may not open the file dialog. */
export function tellPage({ webContents }: BrowserWindow, command: FileCommand): void {
  const event = `new CustomEvent('${MENU_EVENT}', { detail: ${JSON.stringify(command)} })`
  void webContents.executeJavaScript(`dispatchEvent(${event})`, true)
}

function templateOf(state: FileState, window: BrowserWindow): Option[] {
  const option = ({ label, detail, keys, command }: MenuItem): Option => ({
    label: (detail ? `${label} (${detail})` : label).replaceAll('&', '&&'),
    accelerator: keys && `CmdOrCtrl+${keys}`,
    click: () => tellPage(window, command),
  })
  // The page takes these keys itself, so they arrive here only where they are meant for typed text.
  const step = (action: 'undo' | 'redo', label: string, accelerator: string): Option => ({
    label,
    accelerator,
    click: (_item, _window, event) =>
      event?.triggeredByAccelerator ? window.webContents[action]() : tellPage(window, { action }),
  })
  const [create, open, ...saves] = PROJECT_ITEMS.map(option)
  return [
    ...(IS_MAC ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        create,
        open,
        { label: 'Open recent', enabled: state.recent.length > 0, submenu: recentItems(state).map(option) },
        { label: 'Open a sample', submenu: SAMPLE_ITEMS.map(option) },
        SEPARATOR,
        ...saves,
        SEPARATOR,
        { label: 'Import', submenu: IMPORT_ITEMS.map(option) },
        { label: 'Export', submenu: EXPORT_ITEMS.map(option) },
        SEPARATOR,
        { role: IS_MAC ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        step('undo', 'Undo', 'CmdOrCtrl+Z'),
        step('redo', 'Redo', 'CmdOrCtrl+Shift+Z'),
        SEPARATOR,
        ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
      ],
    },
    {
      label: '&View',
      submenu: [
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        { role: 'togglefullscreen' },
        { role: 'reload' },
      ],
    },
  ]
}
