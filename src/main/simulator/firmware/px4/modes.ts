import { modeTable } from '../../autopilot/traits'

export const customMode = (main: number, sub = 0): number => (main << 16) | (sub << 24)

export const MODES = modeTable({
  Hold: [customMode(4, 3), 'hold', 29],
  Manual: [customMode(1), 'manual', 81],
  Altitude: [customMode(2), 'manual', 81],
  Position: [customMode(3), 'manual', 81],
  Takeoff: [customMode(4, 2), 'takeoff', 29],
  Mission: [customMode(4, 4), 'mission', 29],
  Return: [customMode(4, 5), 'return', 29],
  Land: [customMode(4, 6), 'land', 29],
})
