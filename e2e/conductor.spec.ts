import { expect, type Page } from '@playwright/test'
import { test } from './support/fixtures'
import { launchElectron } from './support/hosts'
import { Operator } from './support/operator'
import { saveSmallProject } from './support/small-project'

const surveyed = async (page: Page) =>
  Number(await page.getByRole('progressbar', { name: 'Surveyed' }).getAttribute('aria-valuenow'))

async function conductOverLinks(page: Page, operator: Operator, project: string, { printed: { uav, ugvs } }) {
  await operator.open(project)
  await operator.awaitPlan('Small')
  await operator.show('Fly')
  await operator.connect(uav.link)
  await operator.show('Links')
  await page.getByText('Add a link').click()
  await operator.connect(ugvs[0].link)
  await operator.show('Survey')
  await operator.button('Conduct the whole survey').click()
}

test('the conductor flies a survey through a pause, an abort and a new plan', async ({ app, operator }, testInfo) => {
  const { page } = app
  await operator.open(saveSmallProject(testInfo.outputPath('small.oxturn')))
  await operator.awaitPlan('Small')
  await operator.startSimulator()
  await operator.button('Conduct the whole survey').click()
  await expect(page.getByRole('list', { name: 'Preflight checks' })).toContainText('which the UGV has left')
  await expect(operator.button('Begin the survey')).toBeHidden()
  await operator.beginSurvey()
  await operator.decide('Take off')
  await operator.button('20×').click()
  await expect.poll(() => surveyed(page), { intervals: [100] }).toBeGreaterThan(3)
  await operator.button('1×').click()

  await operator.decide('Pause')
  await expect(operator.chip('UAV 1')).toContainText('BRAKE')
  await page.reload()
  await operator.decide('Continue')
  await expect(operator.chip('UAV 1')).toContainText('AUTO')
  await operator.decide('Abort')
  await expect(operator.conductor).toContainText('Returning to UGV 2')
  await operator.button('50×').click()

  await expect(operator.conductor).toContainText('What is left takes')
  await operator.decide('Fly the new plan')
  await operator.allowLaunches()
  await expect(operator.conductor).toContainText('The survey is finished')
  expect(await surveyed(page)).toBe(100)
})

test('a pack that only reads full is doubted, and the vehicles are put back', async ({
  app,
  operator,
  simulate,
}, testInfo) => {
  const { page, electron } = app
  if (!electron) return test.skip(true, 'One host is enough.')
  const project = saveSmallProject(testInfo.outputPath('small.oxturn'), { kind: 'swap', seconds: 900 })
  await conductOverLinks(
    page,
    operator,
    project,
    await simulate(project, '--fault', 'plain-battery', '--fault', 'charge=0.5'),
  )
  await expect(page.getByRole('list', { name: 'Preflight checks' })).toContainText('% for certain')
  await expect(page.getByRole('region', { name: 'Instruments of UAV 1' })).toContainText(/≈[3-5]\d%/)
  await operator.beginSurvey()
  await expect(operator.conductor).toContainText('Fit a full battery')

  await operator.button('End the survey').click()
  await operator.button('End it').click()
  const leftovers = page.getByRole('region', { name: 'Left from a survey' })
  await operator.button('Put back RALLY_INCL_HOME').click()
  await expect(leftovers).not.toContainText('RALLY_INCL_HOME')
  await expect(leftovers).toContainText('RALLY_LIMIT_KM')
  await operator.button('Put everything back').click()
  await expect(leftovers).toBeHidden()
})

test('killed in flight, the app reconnects and finishes the survey', async ({ app, operator, simulate }, testInfo) => {
  const { page, electron } = app
  if (!electron) return test.skip(true, 'This test is for the desktop.')
  const project = saveSmallProject(testInfo.outputPath('small.oxturn'))
  await conductOverLinks(page, operator, project, await simulate(project, '--speedup', '15'))
  await operator.beginSurvey()
  await operator.decide('Take off')
  await expect.poll(() => surveyed(page), { intervals: [100] }).toBeGreaterThan(3)
  const pid = await electron.evaluate(() => process.pid)
  await Promise.all([page.waitForEvent('close'), process.kill(pid, 'SIGKILL')])

  const again = await launchElectron(testInfo.outputPath('home'))
  try {
    const relief = new Operator(again.page)
    again.page.setDefaultTimeout(90_000)
    await expect(relief.chip('UAV 1')).toBeVisible()
    // A slow restart finds the aircraft down already, and then asks more.
    const question = relief.conductor.getByRole('button', { name: /^(Resume the survey|Fly the new plan|Take off)$/ })
    const end = relief.conductor.getByText('The survey is finished')
    while (
      await question
        .or(end)
        .waitFor()
        .then(() => question.isVisible())
    ) {
      await relief.decide((await question.innerText()).trim())
      await expect(question).toBeHidden()
    }
    expect(await surveyed(again.page)).toBe(100)
  } finally {
    await again.close()
  }
})
