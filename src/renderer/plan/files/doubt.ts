import type { Reading } from '@shared/files'

const FLAGS: [keyof Reading, string][] = [
  ['crs', '--crs'],
  ['axisOrder', '--axis-order'],
  ['heightUnit', '--height-unit'],
  ['origin', '--origin'],
  ['zoneRadius', '--zone-radius'],
  ['closeLines', '--close-lines'],
]

const LAYERS = /^(.*): It has several layers: (".*")\. Name one\.$/s

export interface Doubt {
  about: keyof Reading
  cause: string
  layers?: string[]
}

/** A reader in doubt gives the cause, then a sentence that names the command-line flag to settle it. Here we ask. */
export function doubtIn(message: string): Doubt | undefined {
  const [, file, names] = LAYERS.exec(message) ?? []
  if (names) return { about: 'layer', cause: `${file} has several layers.`, layers: JSON.parse(`[${names}]`) }
  const [about, flag] = FLAGS.find(([, flag]) => message.includes(` ${flag} `)) ?? []
  if (!about || !flag) return undefined
  const sentences = message.split(/(?<=\.) /)
  return { about, cause: sentences.filter((sentence) => !sentence.includes(flag)).join(' ') || message }
}
