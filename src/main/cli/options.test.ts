import { once } from 'node:events'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { common, minimal, standard } from 'node-mavlink'
import { describe, expect, test, vi } from 'vitest'
import { pairs, remember, sumBy } from '@shared/collections'
import { at, frame } from '@shared/plan/testing/farm'
import { version } from '../../../package.json'
import { serveParameters } from '../conductor/setup/testing/serve-parameters'
import { systemClock } from '../link/clock'
import { Signer } from '../link/signer'
import { loadProgram } from './program'
import { oxturn, Run, scratchFolder, whileRunning } from './testing/built-command'
import { Probe } from './testing/probe'
import { PASSPHRASE } from './testing/sample-files'
import { withAutopilots, withSimulator } from './testing/stand-ins'

// A row is [the option as typed, how to observe the built command, what is then seen]. Each is observed without its
// option too, when something else must be seen. Most of a row's time is spent waiting, so several run at once.
vi.setConfig({ maxConcurrency: 4 })

const { MavCmd, MavResult } = common
const wordsOf = (text) => text.split(' ').filter(Boolean)
expect.extend({ between: (seen, least, most) => ({ pass: seen >= least && seen <= most, message: () => '' }) })
const between = (least, most) => expect.between(least, most)
const near = (value, within) => between(value - within, value + within)
const having = (keys) => expect.objectContaining(keys)
const placeOf = ({ lat, lon }) => `${lat},${lon}`

const runs = new Map()
const runOnce = (text) => remember(runs, text, () => oxturn(wordsOf(text)))

/** Observers. Each takes the option as typed, or nothing. */
const ran = (text, see) => async (option) => see(await runOnce(`${text} ${option}`))
const printed = (text, see = (json) => json) => ran(`${text} --json`, (run) => see(run.json))
const jsonOf = (text) => ran(text, (run) => run.json)

const PLAN = 'plan --out out --seconds 0'
const planned = (text, see) =>
  ran(`${PLAN} --json ${text}`, (run) =>
    see({ ...JSON.parse(run.read('out/project.oxturn')), summary: run.json, mission: missionOf(run) }),
  )
const summary = (key, text = 'field.geojson') => planned(text, (made) => made.summary[key])
const onField = (see) => planned('field.geojson', see)
const missionOf = (run) => JSON.parse(run.read('out/uav-01.plan')).mission
const pointsOf = ({ plan }) => plan.sorties.flatMap(({ legs }) => legs.flatMap(({ points }) => points))
const stopsOf = ({ plan }) => plan.sorties.flatMap(({ legs }) => [legs[0].points[0], legs.at(-1).points.at(-1)])
const groundOf = (made) => pointsOf(made)[0].altM
const firstFieldOf = ({ project }) => project.site.fields[0]

/** How near the flight comes to the middle of the field, where the sample zones lie. */
function nearestM(made) {
  const distances = pairs(pointsOf(made).map(frame.toLocal)).map(([a, b]) => {
    const [dx, dy] = [b.x - a.x, b.y - a.y]
    const along = Math.max(0, Math.min(1, ((200 - a.x) * dx + (150 - a.y) * dy) / (dx * dx + dy * dy || 1)))
    return Math.hypot(a.x + along * dx - 200, a.y + along * dy - 150)
  })
  return Math.min(...distances)
}

function fastestMps(tracks) {
  const speeds = tracks.flatMap((track) =>
    pairs(track.map((point) => ({ ...frame.toLocal(point), timeS: point.timeS }))).map(
      ([a, b]) => Math.hypot(b.x - a.x, b.y - a.y) / Math.max(1, b.timeS - a.timeS),
    ),
  )
  return Math.max(...speeds)
}
const passesOf = ({ plan }) =>
  plan.sorties.flatMap(({ legs }) => legs.filter(({ kind }) => kind === 'pass')).map(({ points }) => points)

const SHORT = 'field.geojson --range 2500'
const scatteredS = summary('durationS', 'thirty-cells.json --origin 48,11')
const refusal = (text) => ran(text, ({ stderr }) => stderr)

const PLAN_ROWS = [
  [
    '--out missions',
    ran('plan field.geojson --seconds 0', ({ folder }) => readdirSync(join(folder, 'missions'))),
    expect.arrayContaining(['uav-01.plan']),
  ],
  ['--json', jsonOf(`${PLAN} field.geojson`), having({ areaM2: near(120_000, 1) })],
  ['--strips road.geojson', onField(({ plan }) => plan.cells.filter(({ field }) => field === null).length), 1],
  [
    '--roads roads.osm',
    planned(SHORT, (made) => new Set(stopsOf(made).map((stop) => Math.round(frame.toLocal(stop).y)))),
    new Set([-20]),
  ],
  ['--no-fly zones.kml', onField(nearestM), between(20 + 15, 60)],
  ['--no-fly-margin 60', planned('field.geojson --no-fly zones.kml', nearestM), between(20 + 60, 110)],
  [
    '--no-landing west-half.kml',
    planned(SHORT, (made) => Math.min(...stopsOf(made).map((stop) => frame.toLocal(stop).x))),
    between(199.9, 401),
  ],
  ['--fence zones.kml', refusal(`${PLAN} --json field.geojson`), expect.stringMatching(/fence/)],
  ['--inner-as-holes', summary('areaM2', 'pond.kml'), near(400 * 300 - 80 * 80, 10)],
  ['--holes-no-fly', planned('holed.geojson', nearestM), between(20 + 15, 60)],
  ['--terrain dem.tif', onField(groundOf), 500],
  ['--height-unit ft', planned('field.geojson --terrain dem.tif', groundOf), near(152.4, 0.1)],
  [
    `--start ${placeOf(at(400, 77))}`,
    onField((made) => frame.toLocal(made.plan.ugvStarts[0])),
    { x: near(400, 3), y: near(77, 1) },
  ],
  [
    `--end ${placeOf(at(123, 0))}`,
    onField((made) => frame.toLocal(made.plan.drives.at(-1).path.at(-1))),
    { x: near(123, 1), y: near(0, 3) },
  ],
  [
    '--origin 48,11',
    planned('instance.json', ({ plan }) => plan.cells[0].a),
    { lat: near(48, 0.01), lon: near(11, 0.01) },
  ],
  ['--crs EPSG:32632', planned('utm.geojson', (made) => firstFieldOf(made).outline[0].lon), near(9, 0.01)],
  ['--encoding windows-1251', planned('cyrillic.geojson', (made) => firstFieldOf(made).name), 'Поле'],
  ['--axis-order lat-lon', planned('unlabelled.csv', (made) => firstFieldOf(made).outline[0].lat), near(48, 0.01)],
  ['--zone-radius 50', planned('field.geojson --no-fly masts.csv', nearestM), between(50 + 15, 90)],
  ['--close-lines', summary('areaM2', 'open-outline.geojson'), near(60_000, 1)],
  ['--uav vtol', onField(({ mission }) => mission.items[0].command), MavCmd.NAV_VTOL_TAKEOFF],
  ['--speed 7', onField((made) => fastestMps(passesOf(made))), near(7, 0.01)],
  ['--range 2500', onField(({ plan }) => plan.sorties.length), between(2, 5)],
  [
    '--reserve 80',
    onField((made) => Math.min(...pointsOf(made).map(({ batteryWh }) => batteryWh / 222))),
    between(0.8, 0.9),
  ],
  [
    '--charge-power 900',
    planned(
      SHORT,
      ({ plan }) => (3600 * sumBy(plan.stops, (stop) => stop.chargedWh)) / sumBy(plan.stops, (stop) => stop.chargeS),
    ),
    near(900, 1),
  ],
  // These three change nothing until the survey is flown.
  ['--cells 12', onField(({ project }) => project.settings.uav.cells), 12],
  ['--chemistry li-ion', onField(({ project }) => project.settings.uav.chemistry), 'li-ion'],
  ['--silent-camera', onField(({ project }) => project.settings.camera.givesNoFeedback), true],
  ['--swap 77', planned(SHORT, ({ plan }) => plan.stops[0].chargeS), 77],
  [
    '--ugv truck',
    planned(SHORT, ({ summary }) => [summary.drives > 0, summary.files.includes('ugv-01.plan')]),
    [true, false],
  ],
  ['--ugvs 2', summary('ugvs', `${SHORT} --ugv-speed 0.1`), 2],
  [
    '--ugv-speed 4',
    planned(SHORT, ({ plan }) => plan.drives.map(({ lengthM, startS, endS }) => lengthM / (endS - startS)).at(0)),
    near(4, 0.01),
  ],
  ['--autopilot px4', onField(({ mission }) => mission.firmwareType), minimal.MavAutopilot.PX4],
  ['--camera full-frame', summary('swathM'), near((80 * 35.9) / 35, 0.01)],
  ['--altitude 55', onField((made) => passesOf(made)[0][0].altM), 55],
  ['--resolution 2', summary('altitudeM'), near((0.02 * 5472 * 8.8) / 13.2, 0.01)],
  ['--spacing 60', summary('cells'), 300 / 60],
  ['--side-overlap 50', summary('spacingM'), near(60, 0.01)],
  [
    '--front-overlap 50',
    onField(({ mission }) => mission.items.find(({ command }) => command === MavCmd.DO_SET_CAM_TRIGG_DIST).params[0]),
    near(40, 0.01),
  ],
  ['--wind 3@270', onField((made) => fastestMps(passesOf(made))), near(13, 0.01)],
  ['--ceiling 70', refusal(`${PLAN} --json field.geojson`), expect.stringMatching(/ceiling of 70 m/)],
  ['--clearance 90', refusal(`${PLAN} --json field.geojson`), expect.stringMatching(/clearance of 90 m/)],
  ['--seconds 1', async (option) => (await scatteredS(option)) / (await scatteredS('')), between(0, 0.99)],
  // The search is stopped by the clock, so no seed has a plan of its own. The project is what the planner was given.
  ['--seed 2', onField(({ project }) => project.settings.search.seed), 2],
]

const INSPECT_ROWS = [
  ['--as zones', printed('inspect zones.kml', ({ kind }) => kind), 'zones'],
  ['--at 48,11', printed('inspect dem.tif', ({ heightM }) => heightM), 500],
  ['--crs EPSG:32632', printed('inspect utm.geojson', ({ bounds }) => bounds.west), near(9, 1e-6)],
  ['--encoding windows-1251', printed('inspect cyrillic.geojson', ({ fields }) => fields[0].name), 'Поле'],
  ['--height-unit ft', printed('inspect dem.tif', ({ rasters }) => rasters[0].maxM), 152.4],
  ['--axis-order lon-lat', printed('inspect unlabelled.csv', ({ bounds }) => bounds.west), near(48, 1e-3)],
  ['--zone-radius 50', printed('inspect masts.csv', ({ areaM2 }) => areaM2), near(Math.PI * 50 ** 2, 80)],
  ['--close-lines', printed('inspect open-outline.geojson', ({ areaM2 }) => areaM2), near(60_000, 1)],
  ['--json', jsonOf('inspect field.geojson'), having({ kind: 'fields', polygons: 1 })],
]

const SEARCH = 'solve thirty-cells.json --iterations 300 --threads 1'
const costOf = async (text) => (await runOnce(text)).json.cost
const costBeside = (text, reference) => async (option) =>
  Math.sign((await costOf(`${text} ${option}`)) - (await costOf(reference)))

const SOLVE_ROWS = [
  ['--seconds 0', ran('solve sixteen-cells.json --method exact', ({ json }) => json.optimal), false],
  ['--iterations 50000', costBeside(SEARCH, SEARCH), -1],
  // The second thread of seed 1 searches as the only thread of this seed does, and happens to do better.
  ['--threads 2', costBeside(SEARCH, `${SEARCH} --seed 1000004`), 0],
  ['--seed 1000004', costBeside(SEARCH, `${SEARCH} --threads 2`), 0],
  ['--method baseline', ran(SEARCH, ({ json }) => [json.method, json.cost === json.baselineCost]), ['baseline', true]],
]

const REVIEW_ROWS = [
  ['--plan flown.oxturn', printed('review flight.tlog', ({ coverage }) => coverage), between(0.99, 1)],
  [
    '--out review',
    ran('review flight.tlog --json', (run) => run.read(`review/${run.json.files[0]}`).length),
    between(100, Infinity),
  ],
  ['--json', jsonOf('review flight.tlog'), having({ sorties: [expect.anything()] })],
]

/** LINK stands for the link to the stand-in autopilots. */
const transferred =
  (text, see, { count = 1, prepare } = {}) =>
  (option) =>
    withAutopilots(count, async ({ link, autopilots }) => {
      autopilots.forEach(prepare ?? (() => {}))
      return see(await oxturn(wordsOf(`${text} ${option}`.replace('LINK', link))), autopilots)
    })
const statusOf = ({ status }) => status
const signing = (autopilot) => (autopilot.signer = new Signer(PASSPHRASE, 1, systemClock))
const heldBy = (_, [{ store }]) => store.lists.map((list) => list.length > 0)

function transferRows(text, link) {
  const one = `${text} --system-id 1`
  return [
    [`${link} LINK`, transferred(one, statusOf), 0],
    ['--system-id 2', transferred(`${text} ${link} LINK --json`, ({ json }) => json.systemId, { count: 2 }), 2],
    // The stand-in is heard unsigned, but answers only what is signed.
    ['--key-file key.txt', transferred(`${one} ${link} LINK`, statusOf, { prepare: signing }), 0],
    [
      '--wait 1',
      transferred(`${one} ${link} LINK --wait 2`, ({ stderr }) => stderr, { count: 0 }),
      expect.stringContaining(' in 1 s.'),
    ],
    ['--json', transferred(`${one} ${link} LINK`, ({ json }) => json), having({ systemId: 1 })],
  ]
}

const UPLOAD_ROWS = [
  ...transferRows('upload uav-01.plan', '--to'),
  ['--mission-only', transferred('upload uav-01.plan --to LINK --system-id 1', heldBy), [true, false, false]],
  ['--any-autopilot', transferred('upload px4.plan --to LINK --system-id 1', heldBy), [true, true, true]],
]

const DOWNLOAD_ROWS = [
  ...transferRows('download --out held.plan', '--from'),
  [
    '--out held.txt',
    transferred('download --from LINK --system-id 1', (run) => run.read('held.txt')),
    expect.stringMatching(/^QGC WPL 110/),
  ],
]

/** Two copters on which a survey has left FENCE_ENABLE at 1. What is seen is the run, and that parameter on each. */
const restored =
  (text, see, { count = 2, prepare } = {}) =>
  (option) =>
    withAutopilots(count, async ({ link, autopilots }) => {
      const folder = scratchFolder()
      const changes = { parameters: { FENCE_ENABLE: { found: 0, ours: [1] } } }
      const entries = [1, 2].map((systemId) => ({ firmware: 'copter', systemId, hardwareId: null, changes }))
      mkdirSync(join(folder, 'home'))
      writeFileSync(join(folder, 'home', 'vehicle-setup.json'), JSON.stringify(entries))
      const held = autopilots.map(() => ({ FENCE_ENABLE: 1 }))
      autopilots.forEach((autopilot, index) => serveParameters(autopilot, held[index]))
      autopilots.forEach(prepare ?? (() => {}))
      const run = await oxturn(wordsOf(`restore ${text} ${option}`.replace('LINK', link)), { folder })
      return see(
        run,
        held.map(({ FENCE_ENABLE }) => FENCE_ENABLE),
      )
    })
const fencesOf = (_, fences) => fences

const RESTORE_ROWS = [
  ['--to LINK', restored('', ({ stdout }) => stdout), expect.stringContaining('FENCE_ENABLE: from 1 to 0')],
  ['--yes', restored('--to LINK', fencesOf), [0, 0]],
  ['--system-id 2', restored('--to LINK --yes', fencesOf), [1, 0]],
  ['--key-file key.txt', restored('--to LINK --yes', fencesOf, { count: 1, prepare: signing }), [0]],
  [
    '--wait 1',
    restored('--to LINK --wait 2', ({ stderr }) => stderr, { count: 0 }),
    expect.stringContaining(' in 1 s.'),
  ],
  [
    '--json',
    restored('--to LINK --system-id 1', ({ json }) => json),
    { restored: false, vehicles: [{ systemId: 1, parameters: [{ name: 'FENCE_ENABLE', from: 1, to: 0 }], lists: [] }] },
  ],
]

const LOGS_ROWS = [
  ...transferRows('logs', '--from'),
  ['--out log.bin', transferred('logs --from LINK --system-id 1', (run) => run.read('log.bin')), 'the latest log'],
  [
    '--id 1',
    transferred('logs --from LINK --system-id 1 --out log.bin', (run) => run.read('log.bin')),
    'the first log',
  ],
]

const [UAV_PORT, UGV_PORT, SERVE_PORT] = await freePorts(3)

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const ports = servers.map((server) => server.address().port)
  for (const server of servers) server.close()
  return ports
}

const SIM = 'sim --uav-port 0 --ugv-port 0'
const started = (text, see) => (option) => whileRunning(wordsOf(`${text} ${option}`), (run) => see(run.json))
const uavOf = (see, text = '') => started(`${SIM} --json ${text}`, ({ uav }) => see(new Probe(uav.link)))
const heartbeat = (key) => uavOf(async (probe) => (await probe.first(minimal.Heartbeat))[key])

async function streamed(probe, type, matches) {
  await probe.stream(type)
  return probe.first(type, matches)
}

/** Any vehicle has its first fix by then. */
const booted = (probe) => streamed(probe, common.GlobalPositionInt, ({ timeBootMs }) => timeBootMs > 2000)

async function arm(probe, guidedMode) {
  await booted(probe)
  await probe.command(MavCmd.DO_SET_MODE, 1, guidedMode)
  return (await probe.command(MavCmd.COMPONENT_ARM_DISARM, 1)).result === MavResult.ACCEPTED
}

async function whyNotArmed(probe) {
  return (await arm(probe, 4)) ? null : (await probe.first(common.StatusText, ({ text }) => /arm/i.test(text))).text
}

/** How many frames were lost before each of the first that came. */
async function gapsOf(probe) {
  await probe.until(() => probe.sequence.length > 20)
  return pairs(probe.sequence.slice(0, 21)).map(([a, b]) => (b - a + 255) % 256)
}

async function batteryAfterClimb(probe) {
  await arm(probe, 4)
  await probe.command(MavCmd.NAV_TAKEOFF, 0, 0, 0, 0, 0, 0, 100)
  await streamed(probe, common.GlobalPositionInt, ({ relativeAlt }) => relativeAlt > 50_000)
  return (await requested(probe, common.SysStatus)).batteryRemaining
}

async function speedOfRover({ ugvs: [{ link }], home }) {
  const probe = new Probe(link)
  await arm(probe, 15)
  const [_param5, _param6] = [home.lat + 0.01, home.lon].map((degrees) => Math.round(degrees * 1e7))
  probe.send(common.CommandInt, { command: MavCmd.DO_REPOSITION, _param1: -1, _param5, _param6 })
  await probe.first(common.CommandAck, ({ command }) => command === MavCmd.DO_REPOSITION)
  const fromMs = probe.latest(common.GlobalPositionInt).timeBootMs
  const { vx, vy } = await probe.first(common.GlobalPositionInt, ({ timeBootMs }) => timeBootMs > fromMs + 10_000)
  return Math.hypot(vx, vy)
}

async function parameterOf(probe, paramId) {
  probe.send(common.ParamRequestRead, { paramId, paramIndex: -1 })
  return (await probe.first(common.ParamValue)).paramValue
}

const speedupOf = (probe) => parameterOf(probe, 'SIM_SPEEDUP')

async function requested(probe, type) {
  probe.send(common.CommandLong, { command: MavCmd.REQUEST_MESSAGE, _param1: type.MSG_ID })
  return probe.first(type)
}

async function roundTripMs(probe) {
  const sentMs = performance.now()
  await speedupOf(probe)
  return performance.now() - sentMs
}

const FAST = '--speedup 20'
const SIM_ROWS = [
  [`--uav-port ${UAV_PORT}`, started(`${SIM} --json`, ({ uav }) => uav.link), `tcp://127.0.0.1:${UAV_PORT}`],
  [`--ugv-port ${UGV_PORT}`, started(`${SIM} --json`, ({ ugvs }) => ugvs[0].link), `tcp://127.0.0.1:${UGV_PORT}`],
  ['--json', started(SIM, ({ uav }) => uav.systemId), 1],
  ['--speedup 7', uavOf(speedupOf), 7],
  ['--home 50.84,8.68,210', uavOf(booted), having({ lat: 508_400_000, lon: 86_800_000, alt: near(210_000, 2000) })],
  ['--uav vtol', heartbeat('type'), minimal.MavType.FIXED_WING],
  ['--autopilot px4', heartbeat('autopilot'), minimal.MavAutopilot.PX4],
  [
    '--ardupilot-version 4.7',
    uavOf((probe) => requested(probe, standard.AutopilotVersion)),
    having({ flightSwVersion: 0x040700ff }),
  ],
  ['--no-camera', uavOf((probe) => parameterOf(probe, 'CAM1_TYPE')), 0],
  [
    '--fault plain-battery --fault charge=0.4@0',
    uavOf((probe) => requested(probe, common.SysStatus)),
    having({ batteryRemaining: 100, voltageBattery: between(22_000, 24_000) }),
  ],
  ['--slow-boot', uavOf((probe) => arm(probe, 4)), false],
  [
    '--loss 0.5',
    uavOf(async (probe) => sumBy(await gapsOf(probe), Number), `${FAST} --autopilot px4`),
    between(10, 40),
  ],
  [
    '--seed 7',
    uavOf(gapsOf, `${FAST} --autopilot px4 --loss 0.5`),
    await withSimulator(({ uav }) => gapsOf(new Probe(uav.link)), { seed: 7, faults: [{ loss: 0.5 }] }),
  ],
  ['--delay 2000', uavOf(roundTripMs), between(3900, Infinity)],
  [
    '--link-cut 0,300',
    uavOf(async (probe) => (await probe.first(common.GlobalPositionInt)).timeBootMs, '--speedup 50 --autopilot px4'),
    between(300_000, Infinity),
  ],
  [
    '--gps-loss 0',
    uavOf(async (probe) => (await booted(probe).then(() => streamed(probe, common.GpsRawInt))).fixType),
    between(0, 1),
  ],
  ['--no-rc', uavOf(whyNotArmed), expect.stringContaining('RC not found')],
  ['--refuse-arming 0', uavOf(whyNotArmed), expect.stringContaining('Compass')],
  ['--drain 20', uavOf(batteryAfterClimb, FAST), between(0, 70)],
  ['--stall 0', started(`${SIM} --json ${FAST}`, speedOfRover), 0],
]

const FLY = 'fly project.oxturn --json'
const FLY_SIM = `${FLY} --sim --speedup 100`

/** Whether it says this. A fault ends the run as soon as it shows, and the flight with no fault is flown once for all. */
const narrates = (pattern) => async (option) => {
  if (!option) return pattern.test((await runOnce(`${FLY_SIM} `)).stderr)
  const run = new Run(wordsOf(`${FLY_SIM} ${option}`))
  return run.prints(pattern).finally(() => run.stop())
}

/** UAV and UGV stand for the links to the stand-in vehicles. Only the offer to set parameters is answered. */
const conducted = (text, see) => (option) =>
  withSimulator(async ({ uav, ugvs }) => {
    const words = wordsOf(`${FLY} ${text} ${option}`.replace('UAV', uav.link).replace('UGV', ugvs[0].link))
    return see(await oxturn(words, { input: 'y\n' }))
  })
const problemOf = ({ json }) => json.problem

/** Stops a survey before its first take-off, and runs the command again. */
const journalsSetAside = (option) =>
  withSimulator(async ({ uav, ugvs }) => {
    const [words, folder] = [wordsOf(`${FLY} --uav ${uav.link} --ugv ${ugvs[0].link}`), scratchFolder()]
    await oxturn(words, { folder, input: 'y\ny\nn\n' })
    await oxturn([...words, ...wordsOf(option)], { folder, input: 'n\nn\n' })
    return readdirSync(join(folder, 'home/surveys')).filter((name) => /\.journal\.\d+$/.test(name)).length
  })

function listeningForSigned(autopilot) {
  signing(autopilot)
  autopilot.intercept = () => (autopilot.hasHeard = true)
}

/** Simulated seconds to a real one, over the first climb. */
async function paceOfClimb(option) {
  const run = new Run(wordsOf(`${FLY} --sim ${option}`))
  const momentOf = async (line) => {
    await run.prints(line)
    const [, minutes, seconds] = line.exec(run.stderr)
    return { simulatedS: 60 * minutes + Number(seconds), realS: performance.now() / 1000 }
  }
  const from = await momentOf(/(\d\d):(\d\d) {2}Sortie 1: taking off/)
  const to = await momentOf(/(\d\d):(\d\d) {2}Flying sortie 1/).finally(() => run.stop())
  return (to.simulatedS - from.simulatedS) / (to.realS - from.realS)
}

const FLY_ROWS = [
  ['--sim', ran(`${FLY} --speedup 100`, ({ json }) => json), having({ completed: true, takeoffs: 1 })],
  ['--json', jsonOf('fly project.oxturn --sim --speedup 100'), having({ completed: true })],
  ['--speedup 100', paceOfClimb, between(2, Infinity)],
  [
    '--log flown.tlog',
    ran(
      FLY_SIM,
      async ({ folder }) =>
        (await oxturn(wordsOf('review flown.tlog --plan project.oxturn --json'), { folder })).json.coverage,
    ),
    between(0.99, 1),
  ],
  ['--uav UAV', conducted('--ugv UGV', problemOf), expect.stringContaining('Nobody answered "Begin')],
  [
    '--ugv UGV --wait 90',
    conducted('--uav UAV --wait 3', problemOf),
    expect.stringContaining('Nobody answered "Begin'),
  ],
  ['--yes', conducted('--uav UAV --ugv UGV', ({ json }) => json.takeoffs), 1],
  ['--afresh', journalsSetAside, 1],
  [
    '--key-file key.txt',
    transferred(`${FLY} --uav LINK --wait 5`, (_, [{ hasHeard }]) => hasHeard, { prepare: listeningForSigned }),
    true,
  ],
  ['--wait 1', ran(`${FLY_SIM} --link-cut 0 --wait 2`, problemOf), expect.stringContaining('waited 1 s')],
  ['--loss 0.5', narrates(/UAV 1 loses [3-6]\d% of its messages/), true],
  ['--delay 60000 --wait 2', narrates(/No aircraft is connected/), true],
  ['--link-cut 0 --wait 2', narrates(/No aircraft is connected/), true],
  ['--gps-loss 0 --wait 5', narrates(/UAV 1 has no 3D fix/), true],
  ['--drain 25', narrates(/Choosing where to land|A failsafe put the aircraft in/), true],
  ['--no-rc', narrates(/refused to arm: RC not found/), true],
  ['--refuse-arming 0', narrates(/refused to arm: Compass not healthy/), true],
  ['--stall 0', narrates(/UGV 2 is stuck/), true],
  ['--fault power-off --wait 2', narrates(/No aircraft is connected/), true],
]

const TABLE = {
  oxturn: [['--version', ran('inspect field.geojson', ({ stdout }) => stdout.trim()), version]],
  serve: [
    [`--port ${SERVE_PORT}`, started('serve --json', ({ url }) => new URL(url).port), String(SERVE_PORT)],
    ['--json', started('serve', ({ url }) => new URL(url).hostname), '127.0.0.1'],
  ],
  plan: PLAN_ROWS,
  inspect: INSPECT_ROWS,
  solve: SOLVE_ROWS,
  'gtsp write': [
    [
      '--out graph.gtsp',
      ran('gtsp write instance.json', (run) => run.read('graph.gtsp')),
      expect.stringContaining('DIMENSION : 121'),
    ],
    ['--json', jsonOf('gtsp write instance.json --out graph.gtsp'), having({ vertices: 121 })],
  ],
  review: REVIEW_ROWS,
  upload: UPLOAD_ROWS,
  download: DOWNLOAD_ROWS,
  restore: RESTORE_ROWS,
  logs: LOGS_ROWS,
  sim: SIM_ROWS,
  fly: FLY_ROWS,
}

/** These commands print JSON anyway, and take the flag so that a script may give it to every command. */
const ALWAYS_JSON = { solve: 'instance.json', 'gtsp read': 'instance.json graph.tour' }

function optionsOf(command, path = []) {
  const own = command.options.map(({ long }) => `${path.join(' ') || 'oxturn'} ${long}`)
  return [...own, ...command.commands.flatMap((inner) => optionsOf(inner, [...path, inner.name()]))]
}

const ROWS = Object.entries(TABLE).flatMap(([command, rows]) =>
  rows.map(([option, observe, seen]) => ({ name: `${command} ${wordsOf(option)[0]}`, option, observe, seen })),
)

test('every option has a row, and every row an option', async () => {
  const names = [...ROWS.map(({ name }) => name), ...Object.keys(ALWAYS_JSON).map((command) => `${command} --json`)]
  expect(names.sort()).toEqual(optionsOf(await loadProgram()).sort())
})

describe.concurrent('each option changes the result', () => {
  test.for(ROWS.toReversed())('$name', async ({ option, observe, seen }, { expect }) => {
    const [given, without] = await Promise.all([observe(option), observe('').catch((error) => error)])
    expect(given).toEqual(seen)
    expect(without).not.toEqual(seen)
  })

  test.for(Object.entries(ALWAYS_JSON))('but for %s --json', async ([command, files], { expect }) => {
    expect((await runOnce(`${command} ${files} --json`)).json.steps).toHaveLength(3)
  })
})
