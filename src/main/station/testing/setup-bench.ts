import { sortieMission } from '@shared/mission/sortie-mission'
import type { Plan } from '@shared/plan/plan'
import { multirotorSite, vtolSite } from '@shared/plan/verify/testing/sites'
import type { Project } from '@shared/project/project'
import type { UavProfile } from '@shared/project/vehicles'
import { parseAddress } from '../../link/address'
import { FakeClock } from '../../link/testing/fake-clock'
import { FakeRadio } from '../../link/testing/fake-radio'
import { World, type WorldOptions } from '../../simulator/world'
import type { Order } from '../../vehicle/commands/order'
import { LABEL } from '../../vehicle/testing/missions'
import type { Vehicle } from '../../vehicle/vehicle'
import { VehicleLink } from '../../vehicle/vehicle-link'
import { SetupMemory } from '../../conductor/setup/memory'
import { VehicleSetup } from '../../conductor/setup/vehicle-setup'

interface SetupBenchOptions {
  isVtol?: boolean
  uav?: Partial<UavProfile>
  world?: Partial<WorldOptions>
  dataFolder?: string
}

/** A planned site, and the simulator's aircraft and rover with their default parameters, on one radio. */
export class SetupBench {
  readonly project: Project
  readonly clock = new FakeClock()
  readonly radio = new FakeRadio(this.clock)
  readonly world: World
  plan: Plan | undefined
  setup: VehicleSetup
  private readonly link: VehicleLink

  private constructor(private readonly options: SetupBenchOptions) {
    const { sketch, flights } = options.isVtol ? vtolSite() : multirotorSite()
    const { settings } = (this.project = sketch.project)
    settings.uav = { ...settings.uav, ...options.uav }
    settings.ugv = { ...settings.ugv, autopilot: settings.uav.autopilot }
    this.plan = sketch.plan(flights)
    this.world = new World({ uav: settings.uav, ugv: settings.ugv, ugvStarts: this.plan.ugvStarts, ...options.world })
    const { clock, radio } = this
    for (const vehicle of this.world.vehicles) {
      vehicle.radio.listeners.add((bytes) => radio.toStation(bytes))
      radio.receivers.add((frame) => vehicle.radio.fromStation(frame))
    }
    clock.every(100, () => this.world.advance(0.1))
    const address = parseAddress('serial:radio')
    this.link = new VehicleLink({ id: 1, address, clock, transportFor: () => radio.open, recordingFolder: null })
    this.setup = this.newSetup()
  }

  static async start(options: SetupBenchOptions = {}): Promise<SetupBench> {
    const bench = new SetupBench(options)
    await bench.clock.advance(4000)
    await bench.settle()
    return bench
  }

  get uav(): Vehicle {
    return [...this.link.vehicles.values()].filter(({ state }) => state.kind !== 'rover')[0]
  }

  /** As after a crash of the station. */
  async restart(): Promise<void> {
    this.setup = this.newSetup()
    await this.settle()
  }

  /** Steps until nothing is left to read. */
  async settle(): Promise<void> {
    const { project, plan } = this
    const vehicles = [...this.link.vehicles.values()].map((vehicle) => ({
      name: vehicle === this.uav ? 'UAV' : 'UGV',
      vehicle,
    }))
    for (;;) {
      this.setup.step({ project, plan, vehicles })
      if (!this.setup.isBusy) return
      await this.clock.advance(100)
    }
  }

  async finish<T>(request: Promise<T>): Promise<T> {
    const result = await this.clock.until(request, Infinity)
    await this.settle()
    return result
  }

  async uploadSortie(plan: Plan, index = 0): Promise<void> {
    const mission = sortieMission(this.project, plan, index)
    await this.finish(this.setup.noteUpload(this.uav, mission))
    await this.accept(this.uav.upload(mission, LABEL))
  }

  order(order: Order): Promise<void> {
    return this.accept(this.uav.command(order))
  }

  setByHand(name: string, value: number): Promise<void> {
    return this.accept(this.uav.transfers.setParameter(name, value))
  }

  /** Flies on, with the hover guarded as the conductor has it. */
  async fly(seconds: number): Promise<void> {
    for (let elapsed = 0; elapsed < seconds; elapsed++) {
      this.setup.guardHover(this.uav)
      await this.clock.advance(1000)
    }
  }

  private async accept(request: Promise<{ outcome: string; text: string }>): Promise<void> {
    const { outcome, text } = await this.clock.until(request)
    if (outcome !== 'accepted') throw new Error(text)
  }

  private newSetup(): VehicleSetup {
    return new VehicleSetup({ memory: new SetupMemory(this.options.dataFolder), wake: () => undefined })
  }
}
