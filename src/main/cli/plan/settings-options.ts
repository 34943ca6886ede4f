import { Option, type Command } from '@commander-js/extra-typings'
import { existsSync } from 'node:fs'
import type { z } from 'zod'
import { InputError } from '@shared/errors'
import { CAMERA_PRESETS, UAV_PRESETS, UGV_PRESETS, withPreset } from '@shared/project/presets'
import { cameraSchema, settingsSchema, type Settings } from '@shared/project/settings'
import { CHEMISTRIES, uavProfileSchema, ugvProfileSchema, withRange, type UavProfile } from '@shared/project/vehicles'
import { unknownKeyWarnings } from '@shared/unknown-keys'
import { validate } from '@shared/validate'
import { forFile } from '../../formats/read-options'
import { readJson } from '../../formats/text'
import { hyphenatedOption, integerIn, numberIn, parseWind, type OptionsOf } from '../options'
import { loadOneFile } from '../tour-files'

export type SettingsOptions = OptionsOf<typeof addSettingsOptions>

export function addSettingsOptions(command: Command) {
  const presetOrFile = (presets: object): string => `${Object.keys(presets).join(', ')}, or a JSON file`
  const fraction = (most: number) => (text: string) => numberIn(0, most)(text) / 100
  return command
    .optionsGroup('Vehicles:')
    .option('--uav <profile>', presetOrFile(UAV_PRESETS))
    .option('--speed <m/s>', "the survey airspeed; a VTOL's on the wing", numberIn(0.1, 100))
    .option('--range <m>', 'level multirotor flight on the usable battery; sizes the battery', numberIn(1, 1e7))
    .option('--reserve <percent>', 'the part of the battery that no plan touches', fraction(90))
    .option('--cells <count>', "the battery's cells in series; its voltage then checks the gauge", integerIn(1, 32))
    .addOption(new Option('--chemistry <name>', 'of those cells').choices(CHEMISTRIES))
    .option('--charge-power <W>', 'charge on the UGV at this power', numberIn(1, 1e6))
    .addOption(
      new Option('--swap <s>', 'swap the battery in this time instead')
        .argParser(numberIn(0, 86_400))
        .conflicts('chargePower'),
    )
    .option('--ugv <profile>', presetOrFile(UGV_PRESETS))
    .option('--ugvs <count>', 'how many UGVs there are', integerIn(1, 8))
    .option('--ugv-speed <m/s>', "the UGV's average speed", numberIn(0.1, 100))
    .addOption(new Option('--autopilot <name>', 'of all the vehicles').choices(['ardupilot', 'px4']))
    .optionsGroup('Survey:')
    .option('--camera <profile>', presetOrFile(CAMERA_PRESETS))
    .option('--silent-camera', 'the camera confirms no photos, so coverage is judged by the track')
    .option('--altitude <m>', 'the height above the ground', numberIn(1, 5000))
    .addOption(
      new Option('--resolution <cm>', 'the ground size of a pixel; sets the height')
        .argParser(numberIn(0.01, 200))
        .conflicts('altitude'),
    )
    .option('--spacing <m>', 'the distance between strips', numberIn(0.5, 5000))
    .addOption(
      new Option('--side-overlap <percent>', 'between strips; sets the spacing')
        .argParser(fraction(95))
        .conflicts('spacing'),
    )
    .option('--front-overlap <percent>', 'between photos along a strip', fraction(95))
    .option('--wind <m/s@degrees>', 'a steady wind and where it comes from, as in 5@270', parseWind)
    .option('--ceiling <m>', 'the greatest height above the ground', numberIn(1, 10_000))
    .option('--clearance <m>', 'the least height above the ground', numberIn(0, 10_000))
    .addOption(
      hyphenatedOption('--noFlyMargin <m>', 'the distance kept from no-fly zones').argParser(numberIn(0, 5000)),
    )
    .optionsGroup('Search:')
    .option('--seconds <s>', 'how long to search', numberIn(0, 3600))
    .option('--seed <n>', 'of the search', integerIn(0, 2 ** 32 - 1))
}

/** The settings with each given option in the place of its value. */
export async function withOptions(settings: Settings, options: SettingsOptions): Promise<Settings> {
  const { survey, limits, search } = settings
  const uav = await chosenProfile('--uav', options.uav, settings.uav, UAV_PRESETS, uavProfileSchema)
  const ugv = await chosenProfile('--ugv', options.ugv, settings.ugv, UGV_PRESETS, ugvProfileSchema)
  const camera = await chosenProfile('--camera', options.camera, settings.camera, CAMERA_PRESETS, cameraSchema)
  const changed: Settings = {
    uav: adjustUav(uav, options),
    ugv: amend(ugv, { count: options.ugvs, speedMps: options.ugvSpeed, autopilot: options.autopilot }),
    camera: amend(camera, { givesNoFeedback: options.silentCamera }),
    survey: {
      ...amend(survey, {
        height: heightOf(options),
        sideOverlap: options.sideOverlap,
        frontOverlap: options.frontOverlap,
      }),
      spacingM: options.sideOverlap === undefined ? (options.spacing ?? survey.spacingM) : undefined,
    },
    wind: options.wind ?? settings.wind,
    limits: amend(limits, {
      ceilingM: options.ceiling,
      clearanceM: options.clearance,
      noFlyMarginM: options.noFlyMargin,
    }),
    search: amend(search, { seconds: options.seconds, seed: options.seed }),
  }
  return validate(settingsSchema, changed, 'The options')
}

function adjustUav(
  profile: UavProfile,
  { speed, range, reserve, cells, chemistry, chargePower, swap, autopilot }: SettingsOptions,
): UavProfile {
  const uav = amend(profile, { reserve, cells, chemistry, autopilot })
  if (uav.fixedWing) uav.fixedWing = amend(uav.fixedWing, { speedMps: speed })
  else uav.speedMps = speed ?? uav.speedMps
  if (chargePower !== undefined) uav.recharge = { kind: 'charge', powerW: chargePower }
  if (swap !== undefined) uav.recharge = { kind: 'swap', seconds: swap }
  return range === undefined ? uav : withRange(uav, range)
}

function heightOf({ altitude, resolution }: SettingsOptions): Settings['survey']['height'] | undefined {
  if (altitude !== undefined) return { by: 'altitude', metres: altitude }
  return resolution === undefined ? undefined : { by: 'resolution', cmPerPixel: resolution }
}

function amend<T extends object>(original: T, changes: Partial<T>): T {
  return { ...original, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) }
}

async function chosenProfile<T extends object>(
  flag: string,
  name: string | undefined,
  present: T,
  presets: Record<string, NoInfer<T>>,
  schema: z.ZodType<T>,
): Promise<T> {
  if (name === undefined) return present
  if (Object.hasOwn(presets, name)) return withPreset(present, presets[name])
  if (!existsSync(name)) {
    throw new InputError(`${flag} ${name}: This is neither a preset (${Object.keys(presets).join(', ')}) nor a file.`)
  }
  const json = readJson(await loadOneFile(name))
  unknownKeyWarnings(schema, json).forEach(forFile(name, {}).warn)
  return validate(schema, json, name)
}
