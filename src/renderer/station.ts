import { createBirpc } from 'birpc'
import { onScopeDispose, readonly, ref } from 'vue'
import { SOCKET_PATH, type Bridge, type DesktopBridge, type Events, type Requests } from '@shared/api'

declare global {
  interface Window {
    oxturn?: DesktopBridge
  }
}

const RECONNECT_MS = 1000
const UNREACHABLE = 'The station cannot be reached. Is “oxturn serve” still running?'

const events = new EventTarget()
const isConnected = ref(false)
const channel = window.oxturn ?? reconnectingSocket()
if (window.oxturn) isConnected.value = true

/** False while a browser has no line to the station. */
export const connected = readonly(isConnected)

/** The station's requests. Each returns a promise, which rejects with a message fit to show. */
export const station = createBirpc<Requests, object>(
  {},
  {
    post: channel.send,
    on: channel.listen,
    serialize: JSON.stringify,
    deserialize: (text: string) => {
      const message = JSON.parse(text)
      return message.e ? { ...message, e: new Error(message.e) } : message
    },
    resolver:
      (name) =>
      (...detail: unknown[]) =>
        events.dispatchEvent(new CustomEvent(name, { detail })),
    // An upload over a poor radio takes as long as it takes.
    timeout: -1,
  },
)

/** Listens for as long as the calling store or component lives. */
export function onStation<Name extends keyof Events>(name: Name, listener: Events[Name]): void {
  listen(name, (event) => Reflect.apply(listener, undefined, (event as CustomEvent).detail))
}

/** Runs once the station can be reached, and again after each break: the moment to fetch state afresh. */
export function onConnected(listener: () => unknown): void {
  listen('connected', listener)
  if (isConnected.value) listener()
}

function listen(name: string, listener: (event: Event) => void): void {
  events.addEventListener(name, listener)
  onScopeDispose(() => events.removeEventListener(name, listener), true)
}

function reconnectingSocket(): Bridge {
  let socket: WebSocket
  let receive: (message: string) => void

  function open(): void {
    socket = new WebSocket(new URL(SOCKET_PATH, location.href).href.replace(/^http/, 'ws'))
    socket.onmessage = ({ data }) => receive(data)
    socket.onopen = () => {
      isConnected.value = true
      events.dispatchEvent(new Event('connected'))
    }
    socket.onclose = () => {
      isConnected.value = false
      void station.$rejectPendingCalls(({ reject }) => reject(new Error(UNREACHABLE)))
      setTimeout(open, RECONNECT_MS)
    }
  }

  open()
  return {
    // Nothing is queued: a command must never reach a vehicle long after the operator gave it.
    send(message) {
      if (socket.readyState !== WebSocket.OPEN) throw new Error(UNREACHABLE)
      socket.send(message)
    },
    listen: (listener) => (receive = listener),
  }
}
