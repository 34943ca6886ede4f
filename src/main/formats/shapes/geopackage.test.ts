import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { isMapFile, openMap } from '../../maps/files/open'
import { loadInput } from '../input'
import { inspect } from '../inspect/inspect'
import { fixture } from '../testing/files'
import { scratchFolder } from '../testing/folders'
import { readShapes } from './read-shapes'

// Layers: fields in UTM with Z, M and arcs; roads; and masts, of which "Crane" has no geometry.
const bytes = gunzipSync(fixture('farm.gpkg.gz').bytes)
const layer = (name) => [{ name: 'farm.gpkg', bytes, layer: name }]
const quiet = { warn: () => undefined }
/** UTM shrinks lengths on its central meridian. */
const onGround = (areaM2) => areaM2 / 0.9996 ** 2

function written(content = bytes) {
  const path = join(scratchFolder(), 'farm.gpkg')
  writeFileSync(path, content)
  return path
}

it('reads polygons with holes, heights and arcs, in their own coordinate system', async () => {
  const { fields, bounds } = await inspect(layer('fields'), quiet)
  expect(fields.map(({ name, holes }) => `${name} ${holes}`)).toEqual(['Süd 1', 'Pivot 0', 'Half 0'])
  for (const [index, areaM2] of [19_600, Math.PI * 1e4, Math.PI * 5e3].entries())
    expect(fields[index].areaM2 / onGround(areaM2)).toBeCloseTo(1, 3)
  expect(bounds.west).toBeCloseTo(9, 7)
})

it('reads every layer and names them, unless the path names one', async () => {
  const warnings = []
  const path = written()
  const shapes = await readShapes(await loadInput(path), { warn: (text) => warnings.push(text) })
  expect(shapes.map(({ kind }) => kind).join()).toBe('polygon,polygon,polygon,point,line')
  expect(warnings[0]).toContain('"fields", "masts", "roads"')
  expect(await inspect(await loadInput(`${path}#roads`))).toMatchObject({ lines: 2, lengthM: expect.closeTo(222.3, 0) })
  await expect(inspect(await loadInput(`${path}#lanes`))).rejects.toThrow('no layer "lanes", only "fields"')
})

it('keeps the columns, and drops no zone', async () => {
  expect(await readShapes(layer('masts'), quiet)).toMatchObject([
    { name: 'Mast', paths: [[{ lat: 47.003, lon: expect.closeTo(9.002, 9) }]], attributes: { radius: 120 } },
  ])
  await expect(readShapes(layer('masts'), { mustBeWhole: true })).rejects.toThrow('"Crane" of layer masts')
})

it('refuses a file that is cut short, or whose edits are still in its log', async () => {
  await expect(inspect(await loadInput(written(bytes.subarray(0, 30_000))))).rejects.toThrow('damaged or cut short')
  const path = written()
  writeFileSync(`${path}-wal`, 'edits')
  await expect(inspect(await loadInput(path))).rejects.toThrow('Close the program')
})

it('is no map, even without its id', async () => {
  const path = written(Buffer.from(bytes).fill(0, 68, 72))
  expect([await isMapFile(written()), await isMapFile(path)]).toEqual([false, false])
  await expect(openMap(path)).rejects.toThrow('This is a GeoPackage')
})
