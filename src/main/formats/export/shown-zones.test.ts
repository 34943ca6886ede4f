import { expect, it } from 'vitest'
import { makePlan } from '@shared/plan/make-plan'
import { farm, rectangle } from '@shared/plan/testing/farm'
import { briefingText } from './briefing'
import { kmlText } from './kml'
import { planGeoJsonText } from './plan-geojson'

const project = farm([rectangle(0, 0, 300, 200)], ({ site }) => {
  site.noFlyZones = [
    { ...rectangle(100, -30, 500, 150, 'TMA'), lower: { metres: 300, above: 'ground' } },
    {
      ...rectangle(-80, -80, 460, 360, 'Ring'),
      holes: [{ outline: rectangle(-25, -25, 350, 250).outline, noFly: false }],
    },
  ]
})
const plan = makePlan(project, { iterations: 1 })

it('gives GeoJSON each zone with its holes, and marks one above the ceiling', () => {
  const zones = JSON.parse(planGeoJsonText(project, plan)).features.filter(
    ({ properties }) => properties.layer === 'no-fly',
  )
  expect(
    zones.map(({ properties, geometry }) => [properties.name, properties.aboveCeiling, geometry.coordinates.length]),
  ).toEqual([
    ['TMA', true, 1],
    ['Ring', undefined, 2],
  ])
})

it('names them in KML and in the briefing', () => {
  expect(kmlText(project, plan)).toContain('<name>TMA (above the ceiling)</name><styleUrl>#above-ceiling</styleUrl>')
  expect(kmlText(project, plan)).toMatch(/<name>Ring<\/name>.*<innerBoundaryIs>/)
  expect(briefingText(project, plan)).toMatch(/Zones above the ceiling.*TMA.*300 m above the ground/s)
})
