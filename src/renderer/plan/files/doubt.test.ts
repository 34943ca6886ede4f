import { expect, test } from 'vitest'
import { readFields } from '../../../main/formats/fields'
import { readZones } from '../../../main/formats/zones/zones'
import { doubtIn } from './doubt'

async function doubtOf(text, read = readFields) {
  try {
    await read([{ name: 'field.csv', bytes: Buffer.from(text) }])
  } catch (error) {
    return doubtIn(error.message)
  }
  throw new Error('The file was read.')
}

test.each([
  ['axisOrder', '47.1,8.1\n47.103,8.1\n47.103,8.104\n'],
  ['crs', 'easting,northing\n400000,5800000\n400300,5800000\n400300,5800300\n'],
  ['closeLines', 'lat,lon,heading\n47.1,8.1,0\n47.103,8.1,0\n47.103,8.104,0\n'],
  ['zoneRadius', 'lat,lon\n47.1,8.1\n', readZones],
])('a reader’s doubt about %s becomes a question with no flag in it', async (about, text, read?) => {
  const doubt = await doubtOf(text, read)
  expect(doubt).toEqual({ about, cause: expect.stringContaining('field.csv') })
  expect(doubt.cause).not.toContain('--')
})

test('other failures are not questions', async () => {
  expect(await doubtOf('nothing here')).toBeUndefined()
})
