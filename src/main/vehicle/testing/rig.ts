import { parseAddress } from '../../link/address'
import { FakeClock } from '../../link/testing/fake-clock'
import { FakeRadio } from '../../link/testing/fake-radio'
import type { Firmware } from '../state/modes'
import type { Vehicle } from '../vehicle'
import { VehicleLink } from '../vehicle-link'
import { FakeAutopilot } from './fake-autopilot'

export interface Rig {
  clock: FakeClock
  radio: FakeRadio
  autopilot: FakeAutopilot
  link: VehicleLink
  vehicle: Vehicle
}

/** A station and a vehicle that have found each other over a radio with these faults. */
export async function rig(firmware: Firmware = 'copter', faults: Partial<FakeRadio> = {}, seed = 1): Promise<Rig> {
  const clock = new FakeClock()
  const radio = Object.assign(new FakeRadio(clock, seed), faults)
  const autopilot = new FakeAutopilot(clock, radio, firmware)
  const address = parseAddress('serial:radio')
  const link = new VehicleLink({ id: 1, address, clock, transportFor: () => radio.open, recordingFolder: null })
  await clock.advance(10_000)
  const [vehicle] = link.vehicles.values()
  return { clock, radio, autopilot, link, vehicle }
}
