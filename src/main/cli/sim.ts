import { InvalidArgumentError, Option, type Command } from '@commander-js/extra-typings'
import type { LatLon, Position } from '@shared/geo/earth'
import { groundHeightM } from '@shared/geo/terrain'
import { newProject } from '@shared/project/project'
import { implausibleNotices } from '@shared/survey/implausible'
import { loadInput } from '../formats/input'
import { warnOnConsole } from '../formats/read-options'
import { readProject } from '../formats/site/project'
import { ARDUPILOT_VERSIONS } from '../simulator/firmware/firmware'
import { startSimulator, type Simulator } from '../simulator/simulator'
import { MAX_SPEEDUP, type WorldOptions } from '../simulator/world'
import { including, integerIn, numberIn, warnOfIdle, type OptionsOf } from './options'
import { withOptions } from './plan/settings-options'
import { addFaultOptions, faultsOf } from './sim-faults'

/** The start of the sample farm, so that the app can fly its first plan with these vehicles. */
const SAMPLE_FARM: Position = { lat: 43.312572, lon: -91.9656024, altM: 350 }

type Home = LatLon & { altM?: number }

type SimOptions = OptionsOf<typeof declareCommand>

export function addSimCommand(program: Command): void {
  declareCommand(program).action(simulate)
}

function declareCommand(program: Command) {
  const command = program
    .command('sim')
    .description('run a simulated UAV and UGV that speak MAVLink on loopback TCP')
    .argument('[project]', 'a project or field file, for its vehicles, start, wind and terrain')
    .option('--uav-port <n>', "the UAV's port, or 0 for any free one", integerIn(0, 65_535), 5760)
    .option('--ugv-port <n>', "the UGV's port; further UGVs take 10 more each", integerIn(0, 65_535), 5770)
    .option('--speedup <x>', `times real time, up to ${MAX_SPEEDUP}`, numberIn(1, MAX_SPEEDUP), 1)
    .option('--home <lat,lon[,alt]>', 'where the vehicles start', parseHome)
    .option('--uav <profile>', 'multirotor, vtol, or a JSON file')
    .addOption(new Option('--autopilot <name>', 'the firmware of every vehicle').choices(['ardupilot', 'px4']))
    .addOption(
      new Option('--ardupilot-version <n>', "its parameters' names (default: 4.5)").choices(ARDUPILOT_VERSIONS),
    )
    .option('--no-camera', "leave the UAV's camera parameter at the firmware's default, which is none")
    .option('--slow-boot', 'take 25 to 41 s to become armable, as real firmware does')
    .option('--seed <n>', 'decides which frames are lost (default: 1)', integerIn(0, 2 ** 31))
    .option('--json', 'print the addresses as JSON')
  return including(command, addFaultOptions)
}

async function simulate(path: string | undefined, options: SimOptions): Promise<void> {
  const { uavPort, ugvPort, speedup, slowBoot, seed, ardupilotVersion, camera } = options
  const scene = await sceneOf(path, options)
  const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop))
  const faults = faultsOf(options)
  const firmware = { slowBoot, ardupilotVersion, noCamera: !camera }
  const simulator = await startSimulator({ ...scene, ...firmware, uavPort, ugvPort, speedup, seed, faults })
  const { uav, ugvs } = simulator
  console.log(options.json ? JSON.stringify({ uav, ugvs, home: scene.ugvStarts[0] }) : describe(simulator, scene))
  console.error('Ctrl+C stops the simulator.')
  await stopped
  await simulator.stop()
}

async function sceneOf(path: string | undefined, options: SimOptions): Promise<WorldOptions> {
  const blank = newProject('Simulation', [])
  const { project, plan } =
    path === undefined ? { project: blank, plan: null } : await readProject(await loadInput(path), {})
  const settings = await withOptions(project.settings, { uav: options.uav, autopilot: options.autopilot })
  const { uav, ugv, wind } = settings
  const { start, fields, terrain } = project.site
  const place: Home = options.home ?? start ?? fields[0]?.outline[0] ?? SAMPLE_FARM
  const home = { ...place, altM: groundHeightM(terrain, place) ?? place.altM ?? 0 }
  for (const { text } of implausibleNotices(settings)) warnOnConsole(text)
  if (!options.loss) warnOfIdle(options, ['seed'], 'no frames are lost without --loss')
  if (uav.autopilot === 'px4' && ugv.autopilot === 'px4')
    warnOfIdle(options, ['ardupilotVersion'], 'no vehicle runs it')
  if (ugv.kind === 'base') warnOfIdle(options, ['stall'], 'a fixed base never moves')
  if (place.altM !== undefined && options.home && groundHeightM(terrain, place) !== undefined) {
    warnOnConsole(`The altitude of --home has no effect: the terrain puts the ground at ${home.altM.toFixed(0)} m.`)
  }
  const ugvStarts = plan && !options.home ? plan.ugvStarts : Array<Position>(ugv.count).fill(home)
  return { uav, ugv, wind, terrain, ugvStarts }
}

function describe({ uav, ugvs }: Simulator, scene: WorldOptions): string {
  return [
    `UAV  ${uav.link}  system ${uav.systemId}  ${scene.uav.name} (${scene.uav.autopilot})`,
    ...ugvs.map(({ link, systemId }) => `UGV  ${link}  system ${systemId}  ${scene.ugv.name} (${scene.ugv.autopilot})`),
  ].join('\n')
}

function parseHome(text: string): Home {
  const [lat, lon, alt, ...rest] = text.split(',')
  if (lon === undefined || rest.length > 0) {
    throw new InvalidArgumentError('Give a latitude, a longitude and perhaps an altitude, as in 50.84,8.68,210.')
  }
  const place = { lat: numberIn(-90, 90)(lat), lon: numberIn(-180, 180)(lon) }
  return alt === undefined ? place : { ...place, altM: numberIn(-500, 9000)(alt) }
}
