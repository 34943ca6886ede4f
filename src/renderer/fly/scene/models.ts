import type { VehicleStatus } from '@shared/fleet'

/** Pixels forward, right and up from the vehicle's centre. */
export type Vertex = [forward: number, right: number, up: number]

export interface Face {
  vertices: Vertex[]
  /** The name of a token in tokens.css. */
  colour: string
  opacity?: number
}

type Outline = [forward: number, right: number][]

function plate(outline: Outline, up: number, colour: string, opacity?: number): Face {
  return { vertices: outline.map(([forward, right]) => [forward, right, up]), colour, opacity }
}

function prism(outline: Outline, [low, high]: [number, number], colour: string): Face[] {
  const sides = outline.map((corner, index): Face => {
    const next = outline[(index + 1) % outline.length]
    return {
      colour,
      vertices: [
        [...corner, low],
        [...next, low],
        [...next, high],
        [...corner, high],
      ],
    }
  })
  return [plate(outline, low, colour), ...sides, plate(outline, high, colour)]
}

function box([forward, right]: Outline[number], length: number, width: number): Outline {
  return CORNERS.map(([along, across]) => [forward + (along * length) / 2, right + (across * width) / 2])
}

function disc([forward, right]: Outline[number], radius: number): Outline {
  const angles = Array.from({ length: 14 }, (_, step) => (step * Math.PI) / 7)
  return angles.map((angle) => [forward + radius * Math.cos(angle), right + radius * Math.sin(angle)])
}

/** An outline from its right half, listed from nose to tail. */
function mirrored(half: Outline): Outline {
  return [...half, ...half.map(([forward, right]): Outline[number] => [forward, -right]).reverse()]
}

const CORNERS: Outline = [
  [1, 1],
  [1, -1],
  [-1, -1],
  [-1, 1],
]

const multirotor = [
  ...CORNERS.flatMap(([along, across]) => [
    plate(
      [
        [along * 2, -across * 2],
        [along * 17, across * 14],
        [along * 14, across * 17],
        [-along * 2, across * 2],
      ],
      0,
      'text',
    ),
    plate(disc([along * 15, across * 15], 11), 4, along > 0 ? 'no-fly' : 'multirotor', 0.8),
  ]),
  ...prism(
    mirrored([
      [16, 0],
      [5, 6],
      [-9, 6],
    ]),
    [-2, 6],
    'multirotor',
  ),
]

const vtol: Face[] = [
  ...CORNERS.map(([along, across]) => plate(disc([along * 13, across * 15], 6), -1, 'multirotor', 0.7)),
  ...prism(
    mirrored([
      [26, 0],
      [17, 4],
      [-4, 4],
      [-24, 1.5],
    ]),
    [-3, 2],
    'fixed-wing',
  ),
  plate(
    mirrored([
      [8, 0],
      [4, 36],
      [-2, 36],
      [-4, 0],
    ]),
    3,
    'fixed-wing',
  ),
  plate(
    mirrored([
      [-18, 0],
      [-21, 12],
      [-25, 12],
    ]),
    3,
    'fixed-wing',
  ),
  {
    colour: 'fixed-wing',
    vertices: [
      [-16, 0, 3],
      [-23, 0, 14],
      [-26, 0, 14],
      [-25, 0, 3],
    ],
  },
]

const rover = [
  ...CORNERS.flatMap(([along, across]) => prism(box([along * 11, across * 13], 10, 4), [0, 7], 'text')),
  ...prism(
    mirrored([
      [24, 0],
      [17, 11],
      [-18, 11],
    ]),
    [4, 11],
    'drive',
  ),
  plate(disc([-1, 0], 8), 11.5, 'surface'),
]

/** Drawn at one size on the screen, whatever the zoom. A multirotor's front rotors have a colour of their own. */
export const MODELS: Record<VehicleStatus['kind'], Face[]> = { multirotor, vtol, rover, other: multirotor }
