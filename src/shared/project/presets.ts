import type { Camera } from './settings'
import type { UavProfile, UgvProfile } from './vehicles'

// Generic machines, not products. Climb and descent rates are ArduPilot's defaults.
export const UAV_PRESETS = {
  multirotor: {
    name: 'Multirotor, 4 kg',
    autopilot: 'ardupilot',
    missionCapacity: 650,
    batteryWh: 222,
    reserve: 0.2,
    speedMps: 10,
    powerW: 550,
    hoverPowerW: 530,
    climbPowerW: 680,
    climbMps: 2.5,
    descentMps: 1.5,
    takeoffS: 5,
    landingS: 20,
    turnS: 4,
    recharge: { kind: 'charge', powerW: 450 },
  },
  vtol: {
    name: 'VTOL, 7 kg',
    autopilot: 'ardupilot',
    missionCapacity: 650,
    batteryWh: 355,
    reserve: 0.2,
    speedMps: 8,
    powerW: 1300,
    hoverPowerW: 1400,
    climbPowerW: 1700,
    climbMps: 2.5,
    descentMps: 1.5,
    takeoffS: 5,
    landingS: 20,
    turnS: 4,
    fixedWing: {
      speedMps: 18,
      powerW: 330,
      climbMps: 3,
      descentMps: 3,
      turnRadiusM: 60,
      leadInM: 60,
      transitionM: 150,
      transitionS: 8,
      transitionWh: 6,
    },
    recharge: { kind: 'charge', powerW: 700 },
  },
} satisfies Record<string, UavProfile>

const ground = { autopilot: 'ardupilot', missionCapacity: 650, count: 1 } as const

export const UGV_PRESETS = {
  rover: { ...ground, name: 'Rover', kind: 'rover', speedMps: 2, marginS: 30 },
  truck: { ...ground, name: 'Truck with a driver', kind: 'truck', speedMps: 7, marginS: 120 },
  base: { ...ground, name: 'Fixed base', kind: 'base', speedMps: 2, marginS: 0 },
} satisfies Record<string, UgvProfile>

const camera = (
  name: string,
  [sensorWidthMm, sensorHeightMm]: [number, number],
  focalLengthMm: number,
  imageWidthPx: number,
  minIntervalS: number,
): Camera => ({ name, sensorWidthMm, sensorHeightMm, focalLengthMm, imageWidthPx, minIntervalS })

export const CAMERA_PRESETS = {
  'one-inch': camera('1-inch, 20 MP, 8.8 mm', [13.2, 8.8], 8.8, 5472, 1),
  'four-thirds': camera('Four Thirds, 20 MP, 12 mm', [17.3, 13], 12, 5280, 0.7),
  'aps-c': camera('APS-C, 24 MP, 16 mm', [23.5, 15.6], 16, 6000, 1),
  'full-frame': camera('Full frame, 42 MP, 35 mm', [35.9, 24], 35, 7952, 1),
  multispectral: camera('Multispectral, 1.2 MP, 5.4 mm', [4.8, 3.6], 5.4, 1280, 1),
} satisfies Record<string, Camera>

/** What the operator has or has chosen, whichever kind of machine it is. */
const KEPT_BY_PRESETS = ['autopilot', 'missionCapacity', 'count', 'reserve', 'givesNoFeedback']

/** The preset in the place of `present`, but for what is the operator's own. */
export function withPreset<Profile extends object>(present: Profile, preset: NoInfer<Profile>): Profile {
  const kept = Object.entries(present).filter(([key]) => KEPT_BY_PRESETS.includes(key))
  return { ...preset, ...Object.fromEntries(kept) }
}
