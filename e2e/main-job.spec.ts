import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './support/fixtures'
import { ROOT } from './support/hosts'
import { flyFirstSortie } from './support/main-job'
import { endlessProject } from './support/operator'

const DATA = process.env.OXTURN_TEST_DATA

test('the sample farm goes from its field boundaries to a watched flight', async ({ operator }) => {
  await operator.awaitPlan('Sample farm')
  await operator.open(join(ROOT, 'resources', 'samples', 'farm.geojson'))
  await operator.awaitPlan('farm')
  await flyFirstSortie(operator)
})

test.describe('with the reference data', () => {
  test.skip(!DATA, 'OXTURN_TEST_DATA is not set')

  test('two real fields in Illinois go from their boundaries to a watched flight', async ({ operator }) => {
    await operator.open(join(DATA ?? '', 'data', 'fields', 'illinois-two-fields.json'))
    await operator.awaitPlan('illinois-two-fields')
    await flyFirstSortie(operator)
  })
})

test('planning shows its progress and its best plan so far, and stops when told', async ({ app, operator }) => {
  const { page, electron } = app
  const progress = page.getByRole('progressbar', { name: 'Planning' })
  const solvers = () =>
    electron?.evaluate(({ app }) => app.getAppMetrics().filter(({ name }) => name === 'Oxturn solver').length)

  await operator.open(endlessProject())
  await expect(progress).toBeVisible()
  await expect(page.getByText('Total time, best so far')).toBeVisible()
  await expect(operator.button('Fly this plan')).toBeDisabled()
  if (electron) expect(await solvers()).toBe(1)

  await operator.button('Keep this').click()
  await operator.awaitPlan('Endless')
  await expect(progress).toBeHidden()
  await expect(operator.button('Fly this plan')).toBeEnabled()
  if (electron) await expect.poll(solvers).toBe(0)
})
