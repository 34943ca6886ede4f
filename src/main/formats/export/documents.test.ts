import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { courseBetween, formatLatLon } from '@shared/geo/earth'
import { touchdownOf } from '@shared/plan/plan'
import { isAnticlockwise } from '../degree-plane'
import { readFields } from '../fields'
import { readProjectFile } from '../project-file'
import { readRoads } from '../roads'
import { descendantsOf, nameOf, parseXml } from '../shapes/xml'
import { textFile } from '../testing/files'
import { planFiles } from './plan-files'
import { rendezvousOf } from './rendezvous'

const quiet = { warn: () => undefined }
const HOSTILE = '<script>alert("&")</script>]]>'

describe.each(['vtol-fields', 'hill-roads'])('the documents of %s', (name) => {
  const { project, plan } = readProjectFile({ name, bytes: readFileSync(`resources/samples/${name}.oxturn`) })
  project.name = `${HOSTILE}\x07`
  project.site.fields[0].name = project.settings.uav.name = HOSTILE
  const files = Object.fromEntries(planFiles(project, plan).map((file) => [file.name, file.text]))
  const landings = plan.sorties.map(touchdownOf)

  it('send each UGV where it parks, in time', () => {
    const stops = rendezvousOf(project, plan)
    expect(stops.filter(({ label }) => label.startsWith('L')).map(({ place }) => place)).toEqual(landings)
    for (const { arriveS, eventS = Infinity } of stops) expect(arriveS).toBeLessThanOrEqual(eventS + 1e-6)
    for (const { path, endS } of plan.drives) {
      const stop = stops.find(({ arriveS }) => arriveS === endS)
      expect(courseBetween(stop.place, path.at(-1)).distanceM).toBeLessThan(1)
    }
  })

  it('KML reads back as the fields, and has the flights at their heights', async () => {
    const areas = await readFields([textFile('plan.kml', files['plan.kml'])], quiet)
    expect(areas[0].name).toBe(HOSTILE)
    expect(areas[0].outline).toEqual(expect.arrayContaining(project.site.fields[0].outline))
    const { lat, lon, altM } = plan.sorties[0].legs[1].points[0]
    expect(files['plan.kml']).toContain(`${lon.toFixed(8)},${lat.toFixed(8)},${altM.toFixed(1)}`)
    expect(files['plan.kml']).toContain(plan.ground === 'terrain' ? '>absolute<' : '>relativeToGround<')
  })

  it('GPX has a track for each drive and a waypoint for each landing', async () => {
    const tracks = await readRoads([textFile('drives.gpx', files['drives.gpx'])], quiet)
    expect(tracks).toHaveLength(plan.drives.length)
    const last = descendantsOf(parseXml(files['drives.gpx']), 'wpt').find((at) => nameOf(at) === `L${landings.length}`)
    const written = { lat: +last.attributes.lat, lon: +last.attributes.lon }
    expect(courseBetween(written, landings.at(-1)).distanceM).toBeLessThan(0.02)
  })

  it("the briefing has every landing and notice, and the user's text stays text", () => {
    const page = files['briefing.html']
    for (const landing of landings) expect(page).toContain(formatLatLon(landing))
    expect(page.split('<li>').length).toBeGreaterThan(plan.notices.length)
    expect(page).toContain('&lt;script&gt;')
    expect(page).not.toMatch(/<script|NaN|undefined|https?:/)
  })

  it("each .plan has the keys of QGroundControl's “Plan File Format”, and no others", () => {
    const [place, position] = [2, 3].map((length) => z.array(z.number()).length(length))
    const clockwise = (ring) => !isAnticlockwise(ring.map(([lat, lon]) => ({ lat, lon })))
    const shape = (more) => z.array(z.strictObject({ version: z.literal(1), inclusion: z.boolean(), ...more }))
    const item = z.strictObject({
      type: z.literal('SimpleItem'),
      autoContinue: z.boolean(),
      command: z.int(),
      doJumpId: z.int(),
      frame: z.literal([2, 3]),
      params: z.array(z.number().nullable()).length(7),
      AMSLAltAboveTerrain: z.null().optional(),
      Altitude: z.number().optional(),
      AltitudeMode: z.literal(1).optional(),
    })
    const documented = z.strictObject({
      fileType: z.literal('Plan'),
      version: z.literal(1),
      groundStation: z.string(),
      mission: z.strictObject({
        version: z.literal(2),
        firmwareType: z.int(),
        vehicleType: z.int(),
        globalPlanAltitudeMode: z.int(),
        cruiseSpeed: z.number(),
        hoverSpeed: z.number(),
        plannedHomePosition: position,
        items: z
          .array(item)
          .min(1)
          .refine((items) => items.every(({ doJumpId }, index) => doJumpId === index + 1)),
      }),
      geoFence: z.strictObject({
        version: z.literal(2),
        polygons: shape({ polygon: z.array(place).min(3).refine(clockwise) }),
        circles: shape({ circle: z.strictObject({ center: place, radius: z.number() }) }),
      }),
      rallyPoints: z.strictObject({ version: z.literal(2), points: z.array(position) }),
    })
    const plans = Object.keys(files).filter((file) => file.endsWith('.plan'))
    expect(plans.length).toBeGreaterThan(1)
    for (const file of plans) expect(documented.safeParse(JSON.parse(files[file])).error).toBeUndefined()
  })
})

it('the GeoJSON and the briefing show rally points, and the stretches whose returns are not clear', () => {
  const { project, plan } = readProjectFile({
    name: 'hill',
    bytes: readFileSync('resources/samples/hill-roads.oxturn'),
  })
  const [{ points }] = plan.sorties[1].legs.filter(({ kind }) => kind === 'pass')
  const rally = [touchdownOf(plan.sorties[1]), plan.ugvStarts[0]].map((at) => ({ ...at, returnAltM: at.altM + 90 }))
  plan.sorties[1].failsafe = { rally, unsafe: [{ hazard: 'zone', zones: [HOSTILE], path: points, lengthM: 321 }] }
  const files = Object.fromEntries(planFiles(project, plan).map((file) => [file.name, file.text]))
  const properties = JSON.parse(files['plan.geojson']).features.map((feature) => feature.properties)
  expect(properties.filter(({ layer }) => layer === 'rally' || layer === 'unsafe-return')).toMatchObject([
    { layer: 'rally', sortie: 2, rendezvous: true },
    { layer: 'rally', sortie: 2, rendezvous: false },
    { layer: 'unsafe-return', sortie: 2, hazard: 'zone', zones: HOSTILE, lengthM: 321 },
  ])
  expect(files['briefing.html']).toMatch(/Return not clear[^]*R2a[^]*90 m[^]*321 m[^]*no-fly zone: &quot;&lt;script/)
})
