import { once } from 'node:events'
import { connect, createServer, type AddressInfo } from 'node:net'
import { common, minimal } from 'node-mavlink'
import { expect, it, onTestFinished, vi } from 'vitest'
import { UAV_PRESETS, UGV_PRESETS } from '@shared/project/presets'
import { decodeMessage, encodeFrame } from '../link/frame'
import { FrameSplitter } from '../link/frame-splitter'
import { create, type Message } from '../link/messages'
import { startSimulator } from './simulator'
import { ORIGIN } from './testing/items'

const OPTIONS = { uav: UAV_PRESETS.multirotor, ugv: UGV_PRESETS.rover, ugvStarts: [ORIGIN, ORIGIN] }

function join(link: string) {
  const socket = connect(Number(new URL(link).port), '127.0.0.1')
  const splitter = new FrameSplitter()
  const heard: object[] = []
  socket.on('data', (chunk) => {
    heard.push(...splitter.push(chunk).map((frame) => ({ ...decodeMessage(frame), from: frame.systemId })))
  })
  return {
    socket,
    send: (message: Message) =>
      socket.write(encodeFrame(message, { version: 1, sequence: 0, systemId: 255, componentId: 190 })),
    hear: (fields: object) => vi.waitFor(() => expect(heard).toContainEqual(expect.objectContaining(fields)), 60_000),
  }
}

async function listen() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { server, port: (server.address() as AddressInfo).port }
}

it('serves each vehicle on a port of its own, to several stations, until it is stopped', async () => {
  const simulator = await startSimulator({ ...OPTIONS, speedup: 20 })
  onTestFinished(simulator.stop)
  const [pilot, onlooker, quitter, driver] = [simulator.uav, simulator.uav, simulator.uav, simulator.ugvs[1]].map(
    ({ link }) => join(link),
  )
  await Promise.all([onlooker, quitter].map(({ hear }) => hear({ from: 1, type: minimal.MavType.QUADROTOR })))
  await driver.hear({ from: 3, type: minimal.MavType.GROUND_ROVER })
  quitter.socket.resetAndDestroy()
  pilot.socket.write('stray bytes')
  pilot.send(create(common.CommandLong, { command: common.MavCmd.COMPONENT_ARM_DISARM, _param1: 1, targetSystem: 1 }))
  await onlooker.hear({ text: 'Arming motors' })
  await Promise.all([once(pilot.socket, 'close'), simulator.stop()])
})

it('falls behind when its process stalls, rather than leap ahead unreported', async () => {
  const simulator = await startSimulator({ ...OPTIONS, speedup: 100 })
  onTestFinished(simulator.stop)
  const reportedS = [0]
  simulator.world.uav.radio.listeners.add(() => reportedS.push(simulator.world.timeS))
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300)
  await vi.waitUntil(() => reportedS.length > 1, 60_000)
  expect(reportedS[1]).toBeLessThan(2.1)
})

it('names a port that is in use, and frees those that it had opened', async () => {
  const [taken, free] = await Promise.all([listen(), listen()])
  onTestFinished(() => void taken.server.close())
  await once(free.server.close(), 'close')
  const starting = startSimulator({ ...OPTIONS, uavPort: free.port, ugvPort: taken.port })
  await expect(starting).rejects.toThrow(`cannot listen on port ${taken.port}: it is in use`)
  await (await startSimulator({ ...OPTIONS, uavPort: free.port })).stop()
})
