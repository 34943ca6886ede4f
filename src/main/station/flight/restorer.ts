import { InputError } from '@shared/errors'
import type { Leftovers } from '@shared/flight'
import { SetupMemory } from '../../conductor/setup/memory'
import { VehicleSetup } from '../../conductor/setup/vehicle-setup'
import type { RegisteredVehicle, VehicleRegistry } from '../../conductor/vehicle-registry'

/** Leaves the vehicles as they were found, once no survey needs what it changed. */
export class Restorer {
  readonly setup: VehicleSetup
  private readonly memory: SetupMemory
  private isClearingDue = false

  /** With no `dataFolder` nothing outlives the station, which suits simulated vehicles. */
  constructor(
    private readonly registry: VehicleRegistry,
    dataFolder: string | undefined,
    wake: () => void,
  ) {
    this.memory = new SetupMemory(dataFolder)
    this.setup = new VehicleSetup({ memory: this.memory, wake })
  }

  /** Its fence and rally points are then cleared unasked. Those left by a crash are only offered, as parameters are. */
  surveyEnded(): void {
    this.isClearingDue = true
  }

  surveyBegun(): void {
    this.isClearingDue = false
  }

  /** For each step in which no survey is being prepared or flown. */
  step(): Leftovers | null {
    const { setup } = this
    const vehicles = this.changedVehicles
    setup.step({ vehicles })
    this.isClearingDue &&= setup.hasListsAboard
    if (this.isClearingDue && !setup.isBusy && this.obstacle === null) {
      this.isClearingDue = false
      void setup.restoreLists()
    }
    if (vehicles.length === 0) return null
    const { hasListsAboard, restorations: parameters, isBusy, problem } = setup
    if (!hasListsAboard && parameters.length === 0 && !isBusy) return null
    return { hasListsAboard, parameters, isBusy, problem: problem ?? this.obstacle }
  }

  /** One parameter, or everything. */
  async restore(parameter: { vehicle: string; name: string } | null): Promise<void> {
    const { setup, obstacle } = this
    if (obstacle !== null) throw new InputError(obstacle)
    if (parameter) return setup.restoreParameters([parameter.name], parameter.vehicle)
    await Promise.all([setup.restoreLists(), setup.restoreParameters()])
  }

  private get changedVehicles(): RegisteredVehicle[] {
    return [...this.registry.withRole('uav'), ...this.registry.withRole('ugv')].filter(({ vehicle }) => {
      const { parameters, fence, rally } = this.memory.changesTo(vehicle)
      return Object.keys(parameters).length > 0 || fence !== undefined || rally !== undefined
    })
  }

  private get obstacle(): string | null {
    const flying = this.registry.withRole('uav').find(({ vehicle }) => vehicle.state.telemetry.armed)
    if (flying) return `${flying.name} is armed. Land and disarm it first.`
    const unheard = this.changedVehicles.find(({ vehicle }) => vehicle.state.contactProblem !== null)
    return unheard ? `${unheard.name} is not being heard.` : null
  }
}
