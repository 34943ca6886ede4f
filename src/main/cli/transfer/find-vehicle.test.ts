import { expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { FakeAutopilot } from '../../vehicle/testing/fake-autopilot'
import { rig } from '../../vehicle/testing/rig'
import { findVehicle } from './find-vehicle'

it('takes the only vehicle, but never guesses among several', async () => {
  const { clock, radio, link, vehicle } = await rig()
  const find = (systemId) => clock.until(findVehicle(link, { systemId, wait: 3 }, clock))
  expect(await find()).toBe(vehicle)
  new FakeAutopilot(clock, radio, 'rover', 2)
  await expect(find()).rejects.toThrow(InputError)
  expect((await find(2)).state.kind).toBe('rover')
  await expect(find(3)).rejects.toThrow('It has 1 (multirotor), 2 (rover).')
})
