import { test } from './support/fixtures'
import { flyFirstSortie } from './support/main-job'

test('a browser flies the sample that “oxturn serve” starts with', async ({ operator }) => {
  await operator.awaitPlan('Sample farm')
  await flyFirstSortie(operator)
})
