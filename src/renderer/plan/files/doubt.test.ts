import { expect, test } from 'vitest'
import { readFields } from '../../../main/formats/fields'
import { doubtIn } from './doubt'

async function doubtOf(text) {
  try {
    await readFields([{ name: 'field.csv', bytes: Buffer.from(text) }])
  } catch (error) {
    return doubtIn(error.message)
  }
  throw new Error('The file was read.')
}

test.each([
  ['axisOrder', '47.1,8.1\n47.103,8.1\n47.103,8.104\n'],
  ['crs', 'easting,northing\n400000,5800000\n400300,5800000\n400300,5800300\n'],
])('a reader’s doubt about %s becomes a question with no flag in it', async (about, text) => {
  const doubt = await doubtOf(text)
  expect(doubt).toEqual({ about, cause: expect.stringContaining('field.csv') })
  expect(doubt.cause).not.toContain('--')
})

test('other failures are not questions', async () => {
  expect(await doubtOf('nothing here')).toBeUndefined()
})
