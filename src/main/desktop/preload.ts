import { contextBridge, ipcRenderer } from 'electron'
import type { Bridge } from '../../shared/api'
import { CHANNEL } from './channel'

const bridge: Bridge = {
  send: (message) => ipcRenderer.send(CHANNEL, message),
  listen: (listener) => void ipcRenderer.on(CHANNEL, (_event, message: string) => listener(message)),
}

contextBridge.exposeInMainWorld('oxturn', bridge)
