import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { encode } from 'fast-png'

export interface TileServer {
  /** With `{z}`, `{x}` and `{y}`. */
  url: string
  requests: IncomingMessage[]
  /** Replace it to make the server misbehave. */
  answer(response: ServerResponse): void
  close(): void
}

export function plainTile(colour: [red: number, green: number, blue: number]): Uint8Array {
  const side = 256
  const data = new Uint8Array(side * side * 3).map((_, index) => colour[index % 3])
  return encode({ width: side, height: side, channels: 3, data })
}

/** On loopback. Every tile is the one given. */
export async function startTileServer(tile: Uint8Array): Promise<TileServer> {
  const http = createServer((request, response) => {
    server.requests.push(request)
    server.answer(response)
  })
  await once(http.listen(0, '127.0.0.1'), 'listening')
  const server: TileServer = {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}/{z}/{x}/{y}.png`,
    requests: [],
    answer: (response) => void response.end(tile),
    close: () => http.close().closeAllConnections(),
  }
  return server
}
