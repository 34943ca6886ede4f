import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { DesktopBridge } from '../../shared/api'
import { ADMIT_CHANNEL, CHANNEL, EXPORT_CHANNEL } from './channel'

const bridge: DesktopBridge = {
  send: (message) => ipcRenderer.send(CHANNEL, message),
  listen: (listener) => void ipcRenderer.on(CHANNEL, (_event, message: string) => listener(message)),
  async admit(file) {
    const path = pathOf(file)
    return path ? ipcRenderer.invoke(ADMIT_CHANNEL, path) : undefined
  },
  saveExport: (content) => ipcRenderer.invoke(EXPORT_CHANNEL, content),
}

/** Only a real `File` has a path, and a page cannot make one. Before Electron 29, the path was a property. */
function pathOf(file: unknown): string | undefined {
  if (!(file instanceof File)) return undefined
  return webUtils ? webUtils.getPathForFile(file) : (file as { path?: string }).path
}

contextBridge.exposeInMainWorld('oxturn', bridge)
