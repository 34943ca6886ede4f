import { expect, it } from 'vitest'
import { projectFileText } from '../project-file'
import { jsonFile, square, textFile } from '../testing/files'
import { useOf } from './identify'
import { withLayer } from './layers'
import { readProject } from './project'

const field = jsonFile('field.geojson', { type: 'Polygon', coordinates: [square(9, 47, 0.005)] })
const masts = textFile('masts.csv', 'name,lat,lon,radius\nMast,47.001,9.001,50')
const airspace = textFile('air.txt', 'AC P\nAN Prison\nV X=47:00:10 N 9:00:10 E\nDC 0.05')
const quiet = { warn: () => {} }
const namesIn = (areas) => areas.map(({ name }) => name)
const siteOf = async (...files) => (await readProject(files, quiet)).project.site

it('opens a field together with circles and airspace as a field and its zones', async () => {
  expect(await useOf([field, masts, airspace], {})).toBe('project')
  const { fields, noFlyZones } = await siteOf(field, masts, airspace)
  expect([namesIn(fields), namesIn(noFlyZones)]).toEqual([['Field 1'], ['Mast', 'Prison']])
})

it('adds the zones of a file once, however often it is imported', async () => {
  const site = await withLayer(await siteOf(field, masts), 'noFlyZones', [masts, airspace], quiet)
  expect(namesIn(site.noFlyZones)).toEqual(['Mast', 'Prison'])
})

it('makes a no-fly zone of a hole in a keep-in fence', async () => {
  const fence = jsonFile('fence.json', {
    type: 'Polygon',
    coordinates: [square(8.99, 46.99, 0.03), square(9.001, 47.001, 0.001)],
  })
  const site = await withLayer(await siteOf(field), 'fence', [fence], quiet)
  expect([site.fence.length, namesIn(site.noFlyZones)]).toEqual([1, ['Hole 1 of Fence 1']])
})

it('refuses the roads of another region', async () => {
  const roads = jsonFile('roads.json', { type: 'LineString', coordinates: square(9, 50, 0.01) })
  await expect(withLayer(await siteOf(field), 'roads', [roads], quiet)).rejects.toThrow(
    /roads.json: None .* within 100 km/,
  )
})

it("warns of a misspelt key in a project's site", async () => {
  const { project } = await readProject([field], quiet)
  const warnings = []
  const text = projectFileText({ ...project, site: { ...project.site, noflyZones: [] } }, null)
  await readProject([textFile('a.oxturn', text)], { warn: (warning) => warnings.push(warning) })
  expect(warnings).toEqual([expect.stringMatching(/noflyZones.*noFlyZones/)])
})
