import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { WebSocketServer, type WebSocket } from 'ws'
import { SOCKET_PATH } from '@shared/api'
import { messageOf } from '@shared/errors'
import { UPLOAD_PATH } from '@shared/files'
import { page as pageOf, readPage, refusal, type Page } from '../station/host/pages'
import { openSession } from '../station/host/session'
import type { Station } from '../station/station'

const LOOPBACK = '127.0.0.1'
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/
/** About the longest string that V8 can hold. The file readers have lower limits, with clear messages. */
const MAX_MESSAGE_BYTES = 500_000_000

interface ServerOptions {
  /** 0 takes any free port. */
  port: number
  interfaceFolder: string
}

export interface Server {
  /** Holds this run's token: whoever has it can command the vehicles. */
  url: string
  close(): void
}

/** The interface for a browser on this computer. Every path begins with a token, so other web pages cannot reach it. */
export async function startServer(station: Station, { port, interfaceFolder }: ServerOptions): Promise<Server> {
  const prefix = `/${randomBytes(16).toString('hex')}`

  /** The path after the token, for a request that is addressed to this computer, knows the token and is from no other page. */
  function admittedPath({ headers, url = '' }: IncomingMessage): string | undefined {
    const given = Buffer.from(url.slice(0, prefix.length))
    const knowsToken = given.length === prefix.length && timingSafeEqual(given, Buffer.from(prefix))
    const isOwnOrigin = [undefined, `http://${headers.host}`].includes(headers.origin)
    return knowsToken && isOwnOrigin && LOOPBACK_HOST.test(headers.host ?? '')
      ? url.slice(prefix.length).split('?')[0]
      : undefined
  }

  async function answer(request: IncomingMessage, path: string): Promise<Page> {
    const upload = `/${UPLOAD_PATH}/`
    if (request.method !== 'PUT' || !path.startsWith(upload)) {
      return (await station.tile(path)) ?? readPage(interfaceFolder, path)
    }
    try {
      const chosen = await station.inbox.receive(decodeURIComponent(path.slice(upload.length)), request)
      return pageOf(200, 'application/json', Buffer.from(JSON.stringify(chosen)))
    } catch (error) {
      return refusal(500, messageOf(error))
    }
  }

  const http = createServer((request, response) => {
    const path = admittedPath(request)
    if (path === '') return void response.writeHead(308, { Location: `${prefix}/` }).end()
    const page = path ? answer(request, path) : refusal(403, 'Open the address that “oxturn serve” printed.')
    void Promise.resolve(page).then(({ status, headers, body }) => response.writeHead(status, headers).end(body))
  })

  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES })
  http.on('upgrade', (request, stream, head) => {
    if (admittedPath(request) === `/${SOCKET_PATH}` && request.headers.origin !== undefined) {
      sockets.handleUpgrade(request, stream, head, (socket) => serveSocket(station, socket))
    } else {
      stream.on('error', () => stream.destroy()).end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n')
    }
  })

  await once(http.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${error.code})`
    throw new Error(`Port ${port} ${cause}. Choose another with --port, or leave --port out to take a free one.`)
  })

  return {
    url: `http://${LOOPBACK}:${(http.address() as AddressInfo).port}${prefix}/`,
    close() {
      for (const socket of sockets.clients) socket.terminate()
      http.close().closeAllConnections()
    },
  }
}

function serveSocket(station: Station, socket: WebSocket): void {
  const closeSession = openSession(station, {
    send: (message) => socket.send(message),
    listen: (listener) => socket.on('message', (data) => listener(String(data))),
  })
  socket.on('error', () => socket.terminate()).on('close', closeSession)
}
