import { describe, expect, it } from 'vitest'
import { jsonFile, textFile } from '../testing/files'
import { readMission } from './mission-file'
import { qgcPlanText } from './qgc-plan-writer'
import { wplText } from './wpl'

const item = (command, frame, params, lat = 0, lon = 0, altM = 0) => ({
  command,
  frame,
  params,
  lat,
  lon,
  altM,
  autocontinue: true,
})
const vertex = (command, lat, lon) => item(command, 0, [3, 0, 0, 0], lat, lon)
const clockwise = (command, lat) => [vertex(command, lat, 8), vertex(command, lat + 0.1, 8), vertex(command, lat, 8.1)]

const mission = {
  autopilot: 'px4',
  vehicle: 'vtol',
  home: { lat: 47.1234567, lon: -8.7654321, altM: 412.5 },
  speeds: { hoverMps: 5, cruiseMps: 18 },
  items: [
    item(84, 3, [0, 0, 0, NaN], 47.1234567, -8.7654321, 50),
    item(206, 2, [12.5, 0, 1, 0]),
    item(16, 3, [0, 0, 0, NaN], 47.2, -8.8, 80.25),
    item(177, 2, [3, 2, 0, 0]),
  ],
  fence: [
    ...clockwise(5001, 47),
    ...clockwise(5002, 47.2),
    ...clockwise(5002, 47.4),
    item(5004, 0, [30, 0, 0, 0], 47, 8),
  ],
  rally: [item(5100, 3, [0, 0, 0, 0], 47.3, 8.3, 40)],
}
const readText = (text) => readMission(textFile('mission', text))

describe('QGC WPL 110', () => {
  const text = wplText(mission)

  it('puts home in row 0', () => {
    expect(text.split('\n').slice(0, 2)).toEqual([
      'QGC WPL 110',
      '0\t1\t0\t16\t0.00000000\t0.00000000\t0.00000000\t0.00000000\t47.12345670\t-8.76543210\t412.50000000\t1',
    ])
  })

  it.each([
    text,
    `\uFEFF${text.replaceAll('\n', ' \r\n# note\r\n')}`,
    text.replaceAll('.', ','),
    text.replaceAll('\t', ','),
    text.replaceAll('\t', ', '),
    text.replace(/[^\t\n]+/g, '"$&"'),
    text.replace(/.+/g, '"$&"'),
    `${text
      .replace(/[^\t\n]+/g, '"$&"')
      .replaceAll('.', ',')
      .replaceAll('\t', ',')},,,,\n`,
  ])('gives back only what the file holds (%#)', (saved) =>
    expect(readText(saved)).toEqual({ home: mission.home, items: mission.items, fence: [], rally: [] }),
  )

  it('takes no waypoint for home where the count begins at 1', () => {
    expect(readText(text.replace(/^0\t.*\n/m, ''))).toEqual({ items: mission.items, fence: [], rally: [] })
    expect(readText('QGC WPL 110\n1 0 3 16 0 0 0 0 47 8 20 1').items).toMatchObject([{ lat: 47, altM: 20 }])
  })

  it('does not take a take-off or a fence vertex in row 0 for home', () => {
    const { home, items } = readText('QGC WPL 110\n0 1 3 22 0 0 0 0 47 8 20 1\n1 0 2 177 0 1 0 0 0 0 0 1')
    expect([home, items[0].command, items[1].params[0]]).toEqual([undefined, 22, 1])
    expect(readText('QGC WPL 110\n0 0 0 5004 30 0 0 0 47 8 0 1')).toEqual({
      items: [],
      fence: mission.fence.slice(-1),
      rally: [],
    })
  })

  it.each([
    [text.slice(0, -20), /line 6: A mission item has 12 values/],
    [text.replace(/^2\t.*\n/m, ''), /Item 3 stands where item 2 should be/],
    [text.replace(/^\d+(?=\t)/gm, (index) => Number(index) + 1), /Item 1 looks like home/],
    [text.replace('80.25000000', 'high'), /"high" is not a number/],
    [text.replace('47.20000000', '147.2'), /no latitude/],
    [text.replace('110', '120'), /only version 110/],
    ['{"type":"Polygon"}', /neither/],
  ])('refuses a damaged file (%#)', (damaged, message) => expect(() => readText(damaged)).toThrow(message))
})

describe('QGroundControl plan', () => {
  const simple = (doJumpId, command, first = 0) => ({
    type: 'SimpleItem',
    doJumpId,
    command,
    frame: 2,
    params: [first, 0, 0, 0, null, null, 0],
  })
  const readItems = (items, rest = {}) =>
    readMission(jsonFile('a.plan', { fileType: 'Plan', mission: { items }, ...rest }))

  it('reads back everything that it wrote', () => expect(readText(qgcPlanText(mission))).toEqual(mission))

  it('writes the documented keys', () => {
    const plan = JSON.parse(qgcPlanText(mission))
    expect(plan).toMatchObject({
      fileType: 'Plan',
      version: 1,
      groundStation: 'Oxturn',
      mission: { version: 2, firmwareType: 12, vehicleType: 20, plannedHomePosition: [47.1234567, -8.7654321, 412.5] },
      geoFence: { version: 2, circles: [{ version: 1, inclusion: false, circle: { center: [47, 8], radius: 30 } }] },
      rallyPoints: { version: 2, points: [[47.3, 8.3, 40]] },
    })
    expect(plan.mission.items[2]).toEqual({
      type: 'SimpleItem',
      doJumpId: 3,
      command: 16,
      frame: 3,
      params: [0, 0, 0, null, 47.2, -8.8, 80.25],
      autoContinue: true,
      Altitude: 80.25,
      AltitudeMode: 1,
      AMSLAltAboveTerrain: null,
    })
  })

  it('winds fences clockwise, and gives rally heights above home', () => {
    const rally = [item(5100, 5, [0, 0, 0, 0], 47, 8, 452.5)]
    const plan = JSON.parse(qgcPlanText({ ...mission, fence: clockwise(5001, 47).reverse(), rally }))
    expect(plan.geoFence.polygons).toEqual([
      {
        version: 1,
        inclusion: true,
        polygon: [
          [47, 8],
          [47.1, 8],
          [47, 8.1],
        ],
      },
    ])
    expect(plan.rallyPoints.points).toEqual([[47, 8, 40]])
  })

  it('expands surveys, and turns jump ids into positions', () => {
    const survey = {
      type: 'ComplexItem',
      complexItemType: 'survey',
      TransectStyleComplexItem: { Items: [simple(7, 206), simple(9, 203)] },
    }
    const { items } = readItems([survey, simple(12, 177, 9)])
    expect(items.map(({ command, params }) => [command, params[0]])).toEqual([
      [206, 0],
      [203, 0],
      [177, 2],
    ])
  })

  it('refuses what it could only read in part', () => {
    expect(() => readItems([{ type: 'ComplexItem', complexItemType: 'StructureScan' }])).toThrow(
      /StructureScan pattern is stored without waypoints/,
    )
    expect(() => readItems([simple(1, 177, 5)])).toThrow(/jumps to item 5/)
    const circles = [{ inclusion: true, homeCentered: true, circle: { center: [47, 8], radius: 300 } }]
    expect(() => readItems([], { geoFence: { circles } })).toThrow(/moves with home/)
    expect(() => qgcPlanText({ ...mission, fence: mission.fence.slice(1) })).toThrow(/incomplete/)
  })
})
