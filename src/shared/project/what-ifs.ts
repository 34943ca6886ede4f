import { UAV_PRESETS, UGV_PRESETS, withPreset } from './presets'
import { settingsSchema, type Settings } from './settings'

export const WHAT_IFS = ['more-ugvs', 'faster-ugv', 'rover', 'larger-battery', 'swap', 'other-aircraft'] as const
export type WhatIf = (typeof WHAT_IFS)[number]

export const USUAL_SWAP_S = 120

/** The settings with this one change. Undefined where it does not apply, or would break a limit. */
export function supposing(settings: Settings, whatIf: WhatIf): Settings | undefined {
  const change = changeFor(settings, whatIf)
  return change ? settingsSchema.safeParse({ ...settings, ...change }).data : undefined
}

function changeFor({ uav, ugv }: Settings, whatIf: WhatIf): Partial<Settings> | false {
  const moves = ugv.kind !== 'base'
  switch (whatIf) {
    case 'more-ugvs':
      return moves && { ugv: { ...ugv, count: ugv.count + 1 } }
    case 'faster-ugv':
      return moves && { ugv: { ...ugv, speedMps: ugv.speedMps * 2 } }
    case 'rover':
      return !moves && { ugv: withPreset(ugv, UGV_PRESETS.rover) }
    case 'larger-battery':
      return { uav: { ...uav, batteryWh: uav.batteryWh * 1.5 } }
    case 'swap':
      return uav.recharge.kind === 'charge' && { uav: { ...uav, recharge: { kind: 'swap', seconds: USUAL_SWAP_S } } }
    case 'other-aircraft': {
      const other = uav.fixedWing ? UAV_PRESETS.multirotor : UAV_PRESETS.vtol
      // The way of recharging stays, so that the row compares the airframes alone.
      const recharge = uav.recharge.kind === 'swap' ? uav.recharge : other.recharge
      return { uav: { ...withPreset(uav, other), recharge } }
    }
  }
}
