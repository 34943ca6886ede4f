import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { rig } from '../testing/rig'

const CONTENT = Buffer.from(Array.from({ length: 60_001 }, (_, index) => (index * 7) % 251))

async function holding(content = CONTENT, { listedBytes = content.length, ...faults } = {}) {
  const bench = await rig('copter', faults)
  const { autopilot } = bench
  const traffic = { blocks: 0, ends: 0 }
  autopilot.intercept = (message) => {
    if (message instanceof common.LogRequestEnd) traffic.ends++
    for (const id of message instanceof common.LogRequestList ? [1, 2] : []) {
      autopilot.send(common.LogEntry, { id, numLogs: 2, size: listedBytes, timeUtc: id - 1 })
    }
    if (!(message instanceof common.LogRequestData)) return false
    for (
      let ofs = message.ofs, count = 90;
      ofs < message.ofs + message.count && count === 90;
      ofs += 90, traffic.blocks++
    ) {
      const data = [...content.subarray(ofs, ofs + 90)]
      autopilot.send(common.LogData, { id: message.id, ofs, count: (count = data.length), data })
    }
    return true
  }
  return { ...bench, traffic, transfers: bench.vehicle.transfers }
}

describe('onboard logs', () => {
  it('are listed, the latest first', async () => {
    const { clock, transfers } = await holding(CONTENT, { loss: 0.3 })
    expect(await clock.until(transfers.listLogs())).toEqual([
      { id: 2, unixMs: 1000, bytes: CONTENT.length },
      { id: 1, unixMs: null, bytes: CONTENT.length },
    ])
  })

  it.each([
    [0, 1],
    [0.3, 4],
  ])('arrive whole at a loss of %f, in at most %i times the traffic', async (loss, times) => {
    const { clock, transfers, traffic } = await holding(CONTENT, { loss })
    expect((await clock.until(transfers.downloadLog(1))).content.equals(CONTENT)).toBe(true)
    expect(traffic.blocks).toBeLessThanOrEqual(times * Math.ceil(CONTENT.length / 90))
  })

  it.each([1000, 900])('end where the vehicle says, before their listed size (%i bytes)', async (bytes) => {
    const { clock, transfers } = await holding(CONTENT.subarray(0, bytes), { listedBytes: 5000 })
    expect((await clock.until(transfers.downloadLog())).content).toEqual(CONTENT.subarray(0, bytes))
  })

  it('show progress, can be cancelled, and then let the vehicle log again', async () => {
    const { clock, transfers, traffic, radio } = await holding(CONTENT, { loss: 0.3 })
    const outcome = transfers.downloadLog().catch((failure) => failure.outcome)
    while (!(transfers.progress.fraction > 0)) await clock.advance(100)
    radio.loss = 0
    transfers.cancel()
    await clock.advance(1000)
    expect([await outcome, traffic.ends]).toEqual(['cancelled', 1])
  })

  it('are not asked of an armed vehicle', async () => {
    const { clock, transfers, autopilot } = await holding()
    autopilot.armed = true
    await clock.advance(1500)
    await expect(transfers.downloadLog()).rejects.toThrow('The vehicle is armed')
  })
})
