import type { Firmware } from '../state/modes'
import type { Adapter } from './adapter'
import { copter } from './copter'
import { px4 } from './px4'
import { quadPlane } from './quadplane'
import { rover } from './rover'

export const ADAPTERS: Record<Firmware, Adapter> = { copter, plane: quadPlane, rover, px4 }
