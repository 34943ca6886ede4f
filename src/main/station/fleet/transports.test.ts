import { spawn, spawnSync } from 'node:child_process'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { common } from 'node-mavlink'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { parseAddress } from '../../link/address'
import { systemClock } from '../../link/clock'
import { Connection } from '../../link/connection'
import { FrameSplitter } from '../../link/frame-splitter'
import { transportFor } from '../../link/transports/open'
import { FakeAutopilot } from '../../vehicle/testing/fake-autopilot'
import { LABEL, missionFor } from '../../vehicle/testing/missions'
import { Fleet } from './fleet'

const HAS_SOCAT = spawnSync('socat', ['-V']).status === 0
if (!HAS_SOCAT) console.warn('SKIPPED: the serial tests need socat.')

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 })

function station(address) {
  const events = { fleetChanged() {}, trackExtended() {} }
  const fleet = new Fleet({ events, recordingFolder: null, onArmedChange() {} })
  onTestFinished(() => fleet.close())
  fleet.connect(address, null)
  return {
    fleet,
    link: () => fleet.getFleet().links[0],
    hears: (count) =>
      eventually(() => expect(fleet.getFleet().vehicles.filter(({ ageMs }) => ageMs === 0)).toHaveLength(count)),
  }
}

function vehicleOn(radio, firmware = 'copter', systemId = 1) {
  const autopilot = new FakeAutopilot(systemClock, radio, firmware, systemId)
  onTestFinished(autopilot.stop)
  return autopilot
}

/** The vehicles' end of a link. With a baud rate, each frame takes its time on the air, in each direction. */
function farEnd(address, baud = Infinity) {
  const receivers = new Set()
  function throttle() {
    let freeAtMs = 0
    let previous = Promise.resolve()
    return (bytes, deliver) => {
      freeAtMs = Math.max(freeAtMs, performance.now()) + (bytes.length * 10_000) / baud
      const airtime = new Promise((resolve) => setTimeout(resolve, freeAtMs - performance.now()))
      previous = previous.then(() => airtime).then(deliver)
    }
  }
  const [up, down] = [throttle(), throttle()]
  const connection = new Connection({
    open: transportFor(parseAddress(address)),
    clock: systemClock,
    onFrame: (frame) => up(frame.bytes, () => receivers.forEach((receive) => receive(frame))),
  })
  onTestFinished(() => connection.close())
  return { receivers, toStation: (bytes) => down(bytes, () => connection.write(bytes)) }
}

async function boundUdpSocket() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1')
  await once(socket, 'listening')
  return { socket, port: socket.address().port }
}

it('uploads over TCP, and finds the vehicle again after the connection drops', async () => {
  const sockets = []
  const radio = { receivers: new Set(), toStation: (bytes) => sockets.at(-1)?.write(bytes) }
  const server = createServer({ noDelay: true }, (socket) => {
    const splitter = new FrameSplitter()
    sockets.push(socket.on('error', () => {}))
    socket.on('data', (chunk) =>
      splitter.push(chunk).forEach((frame) => radio.receivers.forEach((receive) => receive(frame))),
    )
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  vehicleOn(radio)
  const { fleet, hears } = station(`tcp://localhost:${server.address().port}`)
  await hears(1)
  sockets[0].destroy()
  await eventually(() => expect(sockets[1]?.bytesRead).toBeGreaterThan(0))
  await hears(1)
  expect(await fleet.upload('1:1', missionFor('copter', 20), LABEL)).toMatchObject({ outcome: 'accepted' })
})

it('listens on UDP once the port is free, and sends each vehicle only its own mission', async () => {
  const { socket, port } = await boundUdpSocket()
  const { fleet, link, hears } = station(`udp://127.0.0.1:${port}`)
  await eventually(() => expect(link().problem).toBe('Another program is using that port.'))
  socket.close()
  const [first, second] = [farEnd(`udpout://127.0.0.1:${port}`), farEnd(`udpout://127.0.0.1:${port}`)]
  vehicleOn(first)
  vehicleOn(second, 'rover', 2)
  const overheard = new Set()
  second.receivers.add(({ messageId }) => overheard.add(messageId))
  await hears(2)
  expect(await fleet.upload('1:1', missionFor('copter', 20), LABEL)).toMatchObject({ outcome: 'accepted' })
  expect([overheard.size > 0, overheard.has(common.MissionItemInt.MSG_ID)]).toEqual([true, false])
})

it('calls out over UDP to a vehicle that listens', async () => {
  const { socket, port } = await boundUdpSocket()
  await new Promise((resolve) => socket.close(resolve))
  vehicleOn(farEnd(`udp://127.0.0.1:${port}`))
  const { fleet, hears } = station(`udpout://127.0.0.1:${port}`)
  await hears(1)
  expect(await fleet.upload('1:1', missionFor('copter', 20), LABEL)).toMatchObject({ outcome: 'accepted' })
})

it('lists serial ports, with or without udevadm', async () => {
  const fleet = new Fleet({ events: {}, recordingFolder: null })
  expect(await fleet.listSerialPorts()).toBeInstanceOf(Array)
})

describe.skipIf(!HAS_SOCAT)('a serial radio at 57600 baud', () => {
  it('is opened when plugged in, carries two vehicles and 152 items, and survives replugging', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'oxturn-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const [near, far] = [join(folder, 'near'), join(folder, 'far')]
    async function plugIn() {
      const socat = spawn(
        'socat',
        [near, far].map((path) => `pty,raw,echo=0,link=${path}`),
      )
      const exited = once(socat, 'exit')
      const unplug = async () => void (socat.kill(), await exited)
      onTestFinished(unplug)
      await eventually(() => expect(existsSync(far)).toBe(true))
      return unplug
    }

    const { fleet, link, hears } = station(`serial:${near}?baud=57600`)
    await eventually(() => expect(link().problem).toContain('No such file'))
    const unplug = await plugIn()
    const radio = farEnd(`serial:${far}`, 57_600)
    const copter = vehicleOn(radio)
    vehicleOn(radio, 'rover', 2)
    await hears(2)
    expect(await fleet.upload('1:1', missionFor('copter', 152), LABEL)).toMatchObject({ outcome: 'accepted' })
    expect(copter.store.lists[0]).toHaveLength(153)

    await unplug()
    await eventually(() => expect(link().state).toBe('reconnecting'))
    const { receivedFrames } = link()
    await plugIn()
    await eventually(() => expect(link().receivedFrames).toBeGreaterThan(receivedFrames + 20))
    expect(await fleet.upload('1:2', missionFor('rover', 5), LABEL)).toMatchObject({ outcome: 'accepted' })
  })
})
