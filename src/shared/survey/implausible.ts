import type { PathTo } from '../project/setting-path'
import type { Settings } from '../project/settings'
import { usableWh, type UavProfile } from '../project/vehicles'
import { surveyPattern } from './camera'

/** A value that is allowed, but is more likely a slip, most often of its unit. */
export interface Implausible {
  code: `implausible-${string}`
  path: PathTo<number>
  /** What looks wrong, for a reader who does not see the value. */
  finding: string
  /** What may have been meant. Short enough to stand under the value's field. */
  question: string
}

type Findings = Generator<Implausible>

// Each bound lies a little beyond the machines that fly surveys.
const MOST_BATTERY_WH = 4000
const ROTOR_ENDURANCE_S = { least: 3 * 60, most: 2 * 3600 }
const MOST_WING_ENDURANCE_S = 6 * 3600
const CHARGE_S = { least: 2 * 60, most: 6 * 3600 }
const LEAST_SWAP_S = 15
const RESERVE = { least: 0.1, most: 0.6 }
const MOST_POWER_RATIO = 3
const MOST_MPS = { rotors: 25, wing: 40, vertical: 10, rover: 8, truck: 25, wind: 17 }
const LEAST_WING_MPS = 8
const MOST_BANK_DEG = 60
const SENSOR_MM = { least: 2, most: 70 }
const MOST_ASPECT_RATIO = 2.5
const PIXEL_UM = { least: 0.5, most: 30 }
const VIEW_DEG = { least: 35, most: 130 }
const MOST_INTERVAL_S = 30
const LEAST_ALTITUDE_M = 5
/** The usual legal ceiling, in feet. */
const CEILING_FT = 400

const SIX_CELL_V = 22.2
const GRAVITY_MPS2 = 9.81

/** The one rule set of the command line and the app. Nothing here stops a plan. */
export function implausibleIn(settings: Settings): Implausible[] {
  return [energy, reserve, powers, speeds, wing, camera, survey].flatMap((rule) => [...rule(settings)])
}

/** As warnings to show with a plan. */
export function implausibleNotices(settings: Settings): { level: 'warning'; code: string; text: string }[] {
  return implausibleIn(settings).map(({ code, finding, question }) => ({
    level: 'warning',
    code,
    text: `${finding} ${question}`,
  }))
}

function* energy({ uav }: Settings): Findings {
  const { batteryWh, powerW, fixedWing } = uav
  const [onRotorsS, onWingS] = [secondsAt(uav, powerW), fixedWing ? secondsAt(uav, fixedWing.powerW) : 0]
  const endurance = (seconds: number, watts: number): string =>
    `A battery of ${figure(batteryWh)} Wh at ${figure(watts)} W gives an endurance of ${duration(seconds)}`
  if (batteryWh > MOST_BATTERY_WH) {
    yield {
      code: 'implausible-battery',
      path: 'uav.batteryWh',
      finding: `${endurance(onRotorsS, powerW)}, and is larger than any survey aircraft carries.`,
      question: `Is it in mAh? ${figure(batteryWh)} mAh at ${SIX_CELL_V} V is ${figure((batteryWh * SIX_CELL_V) / 1000)} Wh.`,
    }
    // The endurance and the charge would only repeat it.
    return
  }
  const code = 'implausible-endurance'
  if (onRotorsS > ROTOR_ENDURANCE_S.most) {
    const question = 'Is the battery in mAh, or the power in amps?'
    yield { code, path: 'uav.batteryWh', finding: `${endurance(onRotorsS, powerW)} on rotors.`, question }
  } else if (onRotorsS < ROTOR_ENDURANCE_S.least) {
    const question = 'Is the battery in Ah? Wh is Ah times volts.'
    yield { code, path: 'uav.batteryWh', finding: `${endurance(onRotorsS, powerW)} on rotors.`, question }
  } else if (fixedWing && onWingS > MOST_WING_ENDURANCE_S) {
    const finding = `${endurance(onWingS, fixedWing.powerW)} on the wing.`
    yield { code, path: 'uav.fixedWing.powerW', finding, question: 'Is the power in amps? W is amps times volts.' }
  }
  yield* recharging(uav)
}

function* recharging(uav: UavProfile): Findings {
  const { recharge } = uav
  const code = 'implausible-recharge'
  if (recharge.kind === 'swap') {
    const finding = `A battery swap takes only ${duration(recharge.seconds)}.`
    if (recharge.seconds < LEAST_SWAP_S)
      yield { code, path: 'uav.recharge.seconds', finding, question: 'Is it in minutes?' }
    return
  }
  const chargeS = secondsAt(uav, recharge.powerW)
  const path = 'uav.recharge.powerW'
  const finding = `At ${figure(recharge.powerW)} W the battery charges in ${duration(chargeS)}.`
  if (chargeS < CHARGE_S.least) yield { code, path, finding, question: 'Is the charging power in mA, or is it a swap?' }
  if (chargeS > CHARGE_S.most) yield { code, path, finding, question: 'Is the charging power in amps or kW?' }
}

function* reserve({ uav }: Settings): Findings {
  const about = { code: 'implausible-reserve', path: 'uav.reserve' } as const
  const finding = `The reserve is ${percent(uav.reserve)} of the battery.`
  if (isFractionForPercent(uav.reserve)) {
    yield { ...about, finding, question: `Did you mean ${percent(100 * uav.reserve)}?` }
  } else if (uav.reserve < RESERVE.least) {
    yield { ...about, finding, question: 'Is that enough for a gust or a second try at landing?' }
  } else if (uav.reserve > RESERVE.most) {
    yield { ...about, finding, question: `It is the part never used. Did you mean ${percent(1 - uav.reserve)}?` }
  }
}

function* powers({ uav }: Settings): Findings {
  for (const [path, name, watts] of [
    ['uav.powerW', 'cruise', uav.powerW],
    ['uav.climbPowerW', 'climb', uav.climbPowerW],
  ] as const) {
    if (ratioOf(watts, uav.hoverPowerW) <= MOST_POWER_RATIO) continue
    const finding = `The ${name} power of ${figure(watts)} W is far from the hover power of ${figure(uav.hoverPowerW)} W.`
    yield { code: 'implausible-power', path, finding, question: 'Are this and the hover power both in watts?' }
  }
}

function* speeds({ uav, ugv, wind }: Settings): Findings {
  const level: [PathTo<number>, name: string, mps: number | undefined, mostMps: number][] = [
    ['uav.speedMps', 'An airspeed on rotors', uav.speedMps, MOST_MPS.rotors],
    ['uav.fixedWing.speedMps', 'An airspeed on the wing', uav.fixedWing?.speedMps, MOST_MPS.wing],
    [
      'ugv.speedMps',
      `A ${ugv.kind}'s average speed`,
      ugv.speedMps,
      ugv.kind === 'base' ? Infinity : MOST_MPS[ugv.kind],
    ],
    ['wind.speedMps', 'A wind', wind.speedMps, MOST_MPS.wind],
  ]
  const vertical: [PathTo<number>, name: string, mps: number | undefined][] = [
    ['uav.climbMps', 'A climb', uav.climbMps],
    ['uav.descentMps', 'A descent', uav.descentMps],
    ['uav.fixedWing.climbMps', 'A climb on the wing', uav.fixedWing?.climbMps],
    ['uav.fixedWing.descentMps', 'A descent on the wing', uav.fixedWing?.descentMps],
  ]
  const tooFast = (path: PathTo<number>, name: string, mps: number, unit: string, perMps: number): Implausible => ({
    code: 'implausible-speed',
    path,
    finding: `${name} of ${figure(mps)} m/s is very fast.`,
    question: `Is it in ${unit}? ${figure(mps)} ${unit} is ${figure(mps / perMps)} m/s.`,
  })
  for (const [path, name, mps = 0, mostMps] of level) if (mps > mostMps) yield tooFast(path, name, mps, 'km/h', 3.6)
  for (const [path, name, mps = 0] of vertical) if (mps > MOST_MPS.vertical) yield tooFast(path, name, mps, 'cm/s', 100)
}

function* wing({ uav: { fixedWing } }: Settings): Findings {
  if (!fixedWing) return
  const { speedMps, turnRadiusM } = fixedWing
  const bankDeg = degrees(Math.atan(speedMps ** 2 / (GRAVITY_MPS2 * turnRadiusM)))
  if (speedMps < LEAST_WING_MPS) {
    yield {
      code: 'implausible-speed',
      path: 'uav.fixedWing.speedMps',
      finding: `An airspeed on the wing of ${figure(speedMps)} m/s is very slow.`,
      question: 'Is it above the stall speed?',
    }
  } else if (speedMps <= MOST_MPS.wing && bankDeg > MOST_BANK_DEG) {
    yield {
      code: 'implausible-turn',
      path: 'uav.fixedWing.turnRadiusM',
      finding: `A turn radius of ${figure(turnRadiusM)} m at ${figure(speedMps)} m/s is very tight.`,
      question: `Can it bank ${Math.round(bankDeg)}°?`,
    }
  }
}

function* camera(settings: Settings): Findings {
  const { sensorWidthMm, sensorHeightMm, focalLengthMm, imageWidthPx, minIntervalS } = settings.camera
  const code = 'implausible-camera'
  if (minIntervalS > MOST_INTERVAL_S) {
    const finding = `The camera needs ${duration(minIntervalS)} between photos.`
    yield { code, path: 'camera.minIntervalS', finding, question: 'Is the interval in milliseconds?' }
  }
  const sensor = `The sensor measures ${figure(sensorWidthMm)} by ${figure(sensorHeightMm)} mm.`
  if (isOutside(sensorWidthMm, SENSOR_MM)) {
    yield { code, path: 'camera.sensorWidthMm', finding: sensor, question: 'Is its size in inches or pixels?' }
    // The rest would only repeat it.
    return
  }
  if (ratioOf(sensorWidthMm, sensorHeightMm) > MOST_ASPECT_RATIO) {
    yield { code, path: 'camera.sensorHeightMm', finding: sensor, question: 'Are both sides in millimetres?' }
  }
  const pixelUm = (1000 * sensorWidthMm) / imageWidthPx
  if (isOutside(pixelUm, PIXEL_UM)) {
    const finding = `An image ${figure(imageWidthPx)} px wide makes each pixel ${figure(pixelUm)} µm on the sensor.`
    yield { code, path: 'camera.imageWidthPx', finding, question: 'Is it one side of the image, not the whole count?' }
  }
  const viewDeg = degrees(2 * Math.atan(sensorWidthMm / (2 * focalLengthMm)))
  if (isOutside(viewDeg, VIEW_DEG)) {
    const finding = `A focal length of ${figure(focalLengthMm)} mm gives a view ${Math.round(viewDeg)}° wide.`
    yield { code, path: 'camera.focalLengthMm', finding, question: 'Is it the true one, not the 35 mm equivalent?' }
  }
}

function* survey(settings: Settings): Findings {
  const { height, sideOverlap, frontOverlap, spacingM } = settings.survey
  for (const [path, name, overlap] of [
    ['survey.sideOverlap', 'side', spacingM === undefined ? sideOverlap : 0],
    ['survey.frontOverlap', 'front', frontOverlap],
  ] as const) {
    if (!isFractionForPercent(overlap)) continue
    const finding = `The ${name} overlap is ${percent(overlap)}.`
    yield { code: 'implausible-overlap', path, finding, question: `Did you mean ${percent(100 * overlap)}?` }
  }
  const code = 'implausible-height'
  const { altitudeM } = surveyPattern(settings)
  if (altitudeM < LEAST_ALTITUDE_M) {
    const finding = `The survey is flown ${figure(altitudeM)} m above the ground.`
    yield height.by === 'altitude'
      ? { code, path: 'survey.height.metres', finding, question: 'Is that the resolution?' }
      : { code, path: 'survey.height.cmPerPixel', finding, question: 'Is the resolution in metres?' }
  }
  if (settings.limits.ceilingM === CEILING_FT) {
    const finding = `The ceiling is ${CEILING_FT} m above the ground.`
    yield { code, path: 'limits.ceilingM', finding, question: `Is it in feet? ${CEILING_FT} ft is 122 m.` }
  }
}

/** As when 0.3 is typed where 30 is wanted. */
function isFractionForPercent(share: number): boolean {
  return share > 0 && share < 0.01
}

function secondsAt(uav: UavProfile, watts: number): number {
  return (usableWh(uav) * 3600) / watts
}

function isOutside(value: number, { least, most }: { least: number; most: number }): boolean {
  return value < least || value > most
}

function ratioOf(a: number, b: number): number {
  return Math.max(a / b, b / a)
}

function degrees(radians: number): number {
  return (radians * 180) / Math.PI
}

function figure(value: number): string {
  return value.toLocaleString('en-US', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })
}

function percent(share: number): string {
  return `${figure(100 * share)}%`
}

function duration(seconds: number): string {
  if (seconds < 120) return `${Math.round(seconds)} s`
  return seconds < 7200 ? `${figure(seconds / 60)} min` : `${figure(seconds / 3600)} h`
}
