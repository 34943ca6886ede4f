import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { testStation } from '../station/testing/test-station'
import { smallDisk } from '../storage/testing/disks'
import { startServer } from './server'

async function served(options = {}) {
  const station = testStation(options)
  const interfaceFolder = join(station.dataFolder, 'interface')
  mkdirSync(interfaceFolder)
  writeFileSync(join(interfaceFolder, 'index.html'), 'the interface')
  writeFileSync(join(station.dataFolder, 'interface-neighbour.txt'), 'not the interface')
  const server = await startServer(station, { port: 0, interfaceFolder })
  onTestFinished(() => server.close())
  const { hostname, port, pathname, origin, host } = new URL(server.url)

  const fetchPath = async (path, headers = {}) => (await once(get({ hostname, port, path, headers }), 'response'))[0]
  async function connect(path = pathname, options = { origin }) {
    const socket = new WebSocket(`ws://${host}${path}station`, options)
    await once(socket, 'open')
    return socket
  }
  return { station, hostname, port, pathname, fetchPath, connect, interfaceFolder }
}

async function ask(socket, name, ...values) {
  socket.send(JSON.stringify({ t: 'q', i: 'id', m: name, a: values }))
  return JSON.parse((await once(socket, 'message'))[0])
}

describe('the browser host', () => {
  it('serves the interface on loopback under the content policy, with a new token each run', async () => {
    const { hostname, pathname, fetchPath } = await served()
    const { statusCode, headers } = await fetchPath(pathname)
    expect([hostname, statusCode]).toEqual(['127.0.0.1', 200])
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/)
    expect((await fetchPath(pathname.slice(0, -1))).headers.location).toBe(pathname)
    expect((await served()).pathname).not.toBe(pathname)
  })

  it('serves nothing without the token, under another name, or from outside the interface', async () => {
    const { pathname, fetchPath } = await served()
    const status = async (path, headers) => (await fetchPath(path, headers)).statusCode
    expect(await status('/')).toBe(403)
    expect(await status(`/${'0'.repeat(32)}/`)).toBe(403)
    expect(await status(pathname, { Host: 'localhost.example' })).toBe(403)
    expect(await status(pathname, { Origin: 'http://page.example' })).toBe(403)
    for (const path of ['../interface-neighbour.txt', '..%2finterface-neighbour.txt', '%', '%00']) {
      expect(await status(pathname + path)).toBe(404)
    }
  })

  it('opens its socket only to its own page', async () => {
    const { pathname, connect } = await served()
    await expect(connect('/')).rejects.toThrow('403')
    await expect(connect(pathname, {})).rejects.toThrow('403')
    await expect(connect(pathname, { origin: 'http://page.example' })).rejects.toThrow('403')
    const renamed = { origin: 'http://page.example', headers: { Host: 'page.example' } }
    await expect(connect(pathname, renamed)).rejects.toThrow('403')
  })

  it('answers an upload that fills the disk with the cause', async (context) => {
    const { hostname, port, pathname } = await served({ dataFolder: (await smallDisk(context)).folder })
    const body = Buffer.alloc(8 * 2 ** 20)
    const response = await fetch(`http://${hostname}:${port}${pathname}upload/large.tif`, { method: 'PUT', body })
    expect(await response.text()).toContain('large.tif could not be copied to the station: the disk is full.')
  })

  it('says so when its port is in use', async () => {
    const { station, port, interfaceFolder } = await served()
    await expect(startServer(station, { port: Number(port), interfaceFolder })).rejects.toThrow(
      `Port ${port} is in use`,
    )
  })
})

describe('a session', () => {
  it('answers a bad request with a plain message', async () => {
    const socket = await (await served()).connect()
    expect((await ask(socket, 'constructor')).e).toBe('There is no request named constructor.')
    expect((await ask(socket, 'command', '1:1', { kind: 'flip' })).e).toMatch(/^command: 1\.kind: [^\n]+$/)
    expect((await ask(socket, 'command', '1:1', { kind: 'arm' })).e).toBe('That vehicle is not connected.')
  })

  it('outlives messages that are no requests', async () => {
    const socket = await (await served()).connect()
    for (const text of ['', 'null', '[]', '{"t":"q"}', '{"t":"q","m":"edit","a":7}', '{"m":"x"}']) socket.send(text)
    expect((await ask(socket, 'getFlight')).r).toMatchObject({ survey: null, simulation: null })
  })

  it('logs a failure without its signing key', async () => {
    const { station, connect } = await served()
    await ask(await connect(), 'connect', 'no address', 'open sesame')
    const log = readFileSync(join(station.dataFolder, 'oxturn.log'), 'utf8')
    expect(log).toContain('connect failed')
    expect(log).not.toContain('sesame')
  })
})
