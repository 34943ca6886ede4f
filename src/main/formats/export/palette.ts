/** The colours of the interface's light theme, for what is looked at outside it. */
export const PALETTE = {
  multirotor: '#0072b2',
  'fixed-wing': '#b5478f',
  drive: '#dd8f00',
  ride: '#5e3c00',
  'no-fly': '#d55e00',
  'no-landing': '#5d6873',
  'above-ceiling': '#e0a07a',
  field: '#7b9a5e',
  road: '#c4c0b2',
  fence: '#14202b',
}
export type Paint = keyof typeof PALETTE
