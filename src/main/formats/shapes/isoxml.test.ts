import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { readFields } from '../fields'
import { loadInput } from '../input'
import { square, textFile, zipFile } from '../testing/files'
import { scratchFolder } from '../testing/folders'

const ring = (type, corners) =>
  `<LSG A="${type}">${corners.map(([lon, lat]) => `<PNT A="2" C="${lat}" D="${lon}"/>`).join('')}</LSG>`
const polygon = (type, ...rings) => `<PLN A="${type}" B="Barn">${rings.join('')}</PLN>`
const field = (...parts) => `<PFD A="PFD1" C="Top" D="1">${parts.join('')}</PFD>`
const taskData = (content) => textFile('TASKDATA.XML', `<ISO11783_TaskData>${content}</ISO11783_TaskData>`)

const [outer, inner, apart] = [square(9, 47, 0.01), square(9.001, 47.001, 0.001), square(9.1, 47, 0.01)]
const parts = [
  taskData('<XFR A="PFD00001" B="1"/><XFR A="TSK00001" B="1"/>'),
  textFile('PFD00001.xml', `<XFC>${field(polygon(1, ring(1, outer)))}</XFC>`),
  textFile('TLG00001.BIN', '\0\0\0\x01'),
]

async function read(files) {
  const warnings = []
  const fields = await readFields(files, { warn: (text) => warnings.push(text) })
  return { fields: fields.map(({ name, holes }) => `${name} ${holes.length}`), first: fields[0].outline[0], warnings }
}

it.each([
  ['version 4', field(polygon(1, ring(1, outer), ring(2, inner)), polygon(1, ring(1, apart)))],
  ['version 3', field(polygon(1, ...[ring(1, outer.slice(0, 4)), ring(2, inner.slice(0, 4)), ring(1, apart)]))],
  ['rings with no polygon', field(ring(1, outer), ring(2, inner), ring(1, apart), ring(5, outer))],
])('reads %s, with inner rings as holes', async (_, content) => {
  expect(await read([taskData(content)])).toEqual({
    fields: ['Top 1', 'Top (2) 0'],
    first: { lat: 47, lon: 9 },
    warnings: [],
  })
})

it('passes over headlands, and names an obstacle', async () => {
  const content = field(polygon(1, ring(1, outer)), polygon(10, ring(1, outer)), polygon(4, ring(1, inner)))
  expect(await read([taskData(content)])).toMatchObject({
    fields: ['Top 0'],
    warnings: [expect.stringContaining('the building "Barn" in "Top"')],
  })
})

it('finds its external files in a zip, on a memory stick and beside itself', async () => {
  const stick = scratchFolder()
  mkdirSync(join(stick, 'TASKDATA'))
  for (const { name, bytes } of parts) writeFileSync(join(stick, 'TASKDATA', name), bytes)
  const inputs = [
    [zipFile('a.zip', parts)],
    await loadInput(stick),
    await loadInput(join(stick, 'TASKDATA/TASKDATA.XML')),
  ]
  for (const files of inputs) expect(await read(files)).toMatchObject({ fields: ['Top 0'], warnings: [] })
})

it.each([
  [parts[0], 'PFD00001.XML, which is missing'],
  [taskData(field()), 'no field boundary'],
  [taskData(field(polygon(1, '<LSG A="1"><PNT C="47"/></LSG>'))), 'no valid north and east'],
])('names what is wrong (%#)', (file, cause) => expect(read([file])).rejects.toThrow(cause))
