import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, type FileChooser } from '@playwright/test'
import { chooseFromMenu, savedBy } from './support/files'
import { test } from './support/fixtures'
import { ROOT, type Host } from './support/hosts'
import { scan } from './support/scan'
import { marburgJob, MAST_RADIUS_M, ownJob } from './support/zoned-job'

const DATA = process.env.OXTURN_TEST_DATA

const JOBS = [
  { title: 'a hillside', name: 'hillside', needsData: false, make: ownJob },
  {
    title: 'a real survey over real terrain',
    name: 'survey-germany',
    needsData: true,
    make: (folder) => marburgJob(folder, DATA),
  },
]

async function importAs(app: Host, item: string, file: Parameters<FileChooser['setFiles']>[0]) {
  const chooser = app.page.waitForEvent('filechooser')
  await chooseFromMenu(app, item)
  await (await chooser).setFiles(file)
}

for (const { title, name, needsData, make } of JOBS) {
  test.describe(`${title}, with zones and a road,`, () => {
    test.skip(needsData && !DATA, 'OXTURN_TEST_DATA is not set')

    test('is planned, conducted and reviewed in the window, and keeps the margin', async ({ app, operator }, info) => {
      test.slow(needsData)
      const { page } = app
      const job = make(info.outputPath())
      await operator.open(job.fields)
      await operator.awaitPlan(name)
      for (const [file, said] of [
        [job.terrain, 'terrain'],
        [job.roads, 'roads'],
        [job.airspace, 'no-fly zones'],
      ]) {
        await operator.open(file)
        await expect(page.getByText(`Imported the ${said}.`)).toBeVisible()
      }
      await importAs(app, 'No-fly zones', job.powerLine)
      await operator.show('Site')
      await expect(operator.page.getByRole('button', { name: /^Power line/ })).toBeVisible()
      await importAs(app, 'No-fly zones', job.masts)
      await expect(operator.dialog).toContainText('1 point ("Mast") with no radius')
      await operator.dialog.getByLabel('Radius').fill(String(MAST_RADIUS_M))
      await operator.button('Make circles').click()
      await expect(page.getByRole('heading', { name: '4 no-fly zones' })).toBeVisible()
      await expect(page.getByText(/^1,067 m AMSL to FL 95\s*Above the ceiling: not avoided/)).toBeVisible()
      await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Above the ceiling')
      await operator.awaitPlan(name)

      await operator.startSimulator()
      await operator.button('Conduct the whole survey').click()
      await operator.beginSurvey()
      await operator.allowLaunches()
      await operator.button('50×').click()
      await expect(operator.conductor).toContainText('The survey is finished', { timeout: 600_000 })
      await operator.button('Stop the simulator').click()

      await operator.show('Review')
      await page
        .getByRole('list', { name: 'Recorded flights' })
        .getByRole('button', { name: /2 links/ })
        .click()
      await expect(page.locator('dl', { hasText: 'Strips covered' })).toContainText(/(99|100)%/)
      const track = await savedBy(app, info.outputPath('track.csv'), () => operator.button('Track as CSV').click())
      job.expectMarginKept(String(track))
    })

    // eslint-disable-next-line no-empty-pattern -- Playwright reads a test's needs from this pattern.
    test('is planned, conducted and reviewed from the command line, and keeps the margin', ({}, info) => {
      const job = make(info.outputPath())
      const [plan, log, review] = ['plan', 'flight.tlog', 'review'].map((each) => info.outputPath(each))
      const project = join(plan, 'project.oxturn')
      const env = { ...process.env, OXTURN_HOME: info.outputPath('home') }
      const oxturn = (...words: string[]) =>
        JSON.parse(
          String(
            execFileSync(process.execPath, [join(ROOT, 'out', 'main', 'cli.js'), ...words, '--json'], {
              env,
              stdio: 'pipe',
            }),
          ),
        )

      const zones = [job.masts, job.powerLine, job.airspace].flatMap((file) => ['--no-fly', file])
      const site = [...zones, '--zone-radius', String(MAST_RADIUS_M), '--roads', job.roads, '--terrain', job.terrain]
      expect(oxturn('plan', job.fields, ...site, '--out', plan)).toMatchObject({ ground: 'terrain', track: 'roads' })
      expect(oxturn('fly', project, '--sim', '--speedup', '100', '--log', log).completed).toBe(true)
      expect(oxturn('review', log, '--plan', project, '--out', review).coverage).toBeGreaterThan(0.99)
      job.expectMarginKept(readFileSync(join(review, 'track.csv'), 'utf8'))
    })
  })
}

test('a pond becomes a hole at a click, and an open line a field only when asked', async ({ app, operator }) => {
  const { page } = app
  const square = (west, south, side) =>
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ]
      .map(([x, y]) => `${west + x * side},${south + y * side}`)
      .join(' ')
  const kml = (name, shapes) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(
      `<kml>${shapes.map(([label, tag, corners]) => `<Placemark><name>${label}</name><${tag}><coordinates>${corners}</coordinates></${tag}></Placemark>`).join('')}</kml>`,
    ),
  })
  await operator.open(
    kml('meadow.kml', [
      ['Meadow', 'Polygon', square(9, 47, 0.004)],
      ['Pond', 'Polygon', square(9.001, 47.001, 0.001)],
    ]),
  )
  await operator.awaitPlan('meadow')
  await expect(page.getByRole('tabpanel')).toContainText('"Pond" lies inside "Meadow"')
  await scan(page, 'Plan, a field inside another')
  await operator.button('Make it a hole').click()
  await operator.show('Site')
  await expect(page.getByRole('button', { name: /^Meadow\s*12\.7 ha/ })).toBeVisible()
  await expect(page.getByRole('button', { name: /^Hole 1/ })).toBeVisible()

  await importAs(app, 'More fields', kml('walk.kml', [['Walk', 'LineString', square(9.005, 47, 0.002)]]))
  await expect(operator.dialog).toContainText('"Walk" is an open line or a route')
  await operator.button('Join its ends').click()
  await expect(page.getByRole('heading', { name: '2 fields' })).toBeVisible()
})
