import { expect } from '@playwright/test'
import type { Operator } from './operator'

/** From a plan on the globe to both simulated vehicles on the move. */
export async function flyFirstSortie(operator: Operator) {
  const { page } = operator
  await expect(page.getByRole('list', { name: 'Sorties' }).getByRole('button', { name: 'Sortie 2:' })).toBeVisible()
  await expect(page.getByRole('application', { name: 'Map' })).toBeVisible()

  await operator.startSimulator()
  await expect(page.getByRole('group', { name: 'Vehicles' })).toContainText('Simulated')
  await operator.launch()
  await operator.button('5×').click()
  await operator.watchMove('UAV 1')

  // The plan may leave the UGV where it is for the first landing, and then its first trip is a ride.
  if (await operator.hasDrive()) {
    await operator.start(/drive 1/)
    await operator.watchMove('UGV 2')
  }
  await expect.poll(() => operator.reading('Height')).toBeGreaterThan(70)
  await expect(page.getByRole('region', { name: 'Next rendezvous' })).toContainText(/Battery then\s*\d+%/)
}
