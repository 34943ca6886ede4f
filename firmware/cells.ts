import { join, resolve } from 'node:path'
import { AIRCRAFT, ROVER, type Aircraft } from './aircraft'
import { SCENARIOS, type Scenario } from './scenarios'

const RUNS_FOLDER = resolve(process.env.OXTURN_FIRMWARE_RUNS ?? '.cache/firmware')
const FIRST_SYSTEM_ID = 101

/** One aircraft in one scenario. */
export interface Cell {
  name: string
  aircraft: Aircraft
  scenario: Scenario
  folder: string
  /** Its own, since PX4 keeps a lock for each id outside the network namespace. */
  systemId: number
}

export const CELLS: Cell[] = SCENARIOS.flatMap((scenario) => AIRCRAFT.map((aircraft) => ({ aircraft, scenario }))).map(
  ({ aircraft, scenario }, index) => {
    const name = `${aircraft.name}: ${scenario.name}`
    const folder = join(RUNS_FOLDER, name.toLowerCase().replace(/\W+/g, '-'))
    return { name, aircraft, scenario, folder, systemId: FIRST_SYSTEM_ID + index }
  },
)

export function whyNotFlown({ aircraft, scenario }: Cell): string | undefined {
  const unset = [aircraft.variable, ROVER.variable].filter((variable) => !process.env[variable])
  if (unset.length > 0) return `Name the firmware's binaries in ${unset.join(' and ')}.`
  if (aircraft.profile.autopilot === 'px4' && (scenario.riseM ?? 0) < 0) return 'SIH has no ground below its take-off.'
  return undefined
}
