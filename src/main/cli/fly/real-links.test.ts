import { expect, it, vi } from 'vitest'
import { oxturn, Run } from '../testing/built-command'
import { withSimulator } from '../testing/stand-ins'

const wordsFor = ({ uav, ugvs }, ...more) => [
  'fly',
  'project.oxturn',
  '--json',
  '--uav',
  uav.link,
  '--ugv',
  ugvs[0].link,
  ...more,
]
const memoryOf = ({ world }) => world.uav.autopilot.hardware.memory
const valuesOf = (simulator) =>
  Object.entries(memoryOf(simulator).parameters).map(([name, { value }]) => [name, Math.fround(value)])

async function heldBy({ uav }) {
  const run = await oxturn(['download', '--from', uav.link, '--out', 'held.plan'])
  const { rallyPoints, geoFence } = JSON.parse(run.read('held.plan'))
  return [...rallyPoints.points, ...geoFence.polygons]
}

it.concurrent('keeps the computer awake, asks before it quits, and leaves the aircraft as it was found', () =>
  withSimulator(async (simulator) => {
    const found = valuesOf(simulator)
    const run = new Run(wordsFor(simulator, '--yes'), { input: null })
    await run.prints(/Sortie 1: taking off/)
    expect(valuesOf(simulator)).not.toEqual(found)
    await run.stop('SIGTERM')
    expect(run.stderr).toMatch(/To quit anyway, send SIGTERM again/)
    expect(run.json).toMatchObject({ completed: true, coverage: 1, coverageBy: 'photos' })
    if (process.platform === 'linux') expect(run.read('kept-awake')).toContain('sleep')
    expect([valuesOf(simulator), await heldBy(simulator)]).toEqual([found, []])
  }),
)

it.concurrent('takes typed orders, and keeps the parameters unless told to restore them', () =>
  withSimulator(
    async (simulator) => {
      const run = new Run(wordsFor(simulator), { input: null })
      const answer = (question, word) => run.prints(question).then(() => run.type(word))
      await answer(/Set \d+ parameters\?/, 'y')
      await answer(/Begin the survey\?/, 'y')
      await answer(/Take off\?/, 'y')
      await answer(/Flying sortie 1/, 'pause')
      await answer(/Paused/, 'return')
      await run.prints(/Returning\./)
      await vi.waitUntil(() => !simulator.world.uav.body.motorsOn, { timeout: 100_000 })
      const stopped = run.stop('SIGINT')
      await answer(/Restore the parameters\?/, 'n')
      await stopped
      expect([run.status, run.json.completed]).toEqual([1, false])
      expect(run.stderr).toContain('oxturn restore')
      expect([memoryOf(simulator).parameters.RALLY_INCL_HOME.value, await heldBy(simulator)]).toEqual([0, []])
    },
    { speedup: 10 },
  ),
)

it.concurrent('does not report a survey with no photos as surveyed', () =>
  withSimulator(
    async (simulator) => {
      const { json, stderr } = await oxturn(wordsFor(simulator, '--yes'))
      expect(json).toMatchObject({ photos: 0, coverage: 0, flown: 1, problem: expect.stringContaining('no photos') })
      expect(stderr).toMatch(/warn +Camera: [^]*the camera confirms no photos[^]*--silent-camera/)
    },
    { noCamera: true },
  ),
)
