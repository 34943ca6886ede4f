import { expect, type Page } from '@playwright/test'
import { strFromU8, unzipSync } from 'fflate'
import { chooseFromMenu, savedBy } from './support/files'
import { test } from './support/fixtures'

/** The map is worked by pixels from its middle, where Go to puts the site. */
async function mapOf(page: Page) {
  const { x, y, width, height } = await page.getByRole('application', { name: 'Map' }).boundingBox()
  const at = ([right, down]: number[]): [number, number] => [x + width / 2 + right, y + height / 2 + down]
  return {
    async click(...pixels: number[][]) {
      for (const pixel of pixels) await page.mouse.click(...at(pixel))
    },
    async drag(from: number[], to: number[], midway?: () => Promise<unknown>) {
      await page.mouse.move(...at(from))
      await page.mouse.down()
      await page.mouse.move(...at(to))
      await midway?.()
      await page.mouse.up()
    },
  }
}

const total = (page: Page, label: string) => page.getByRole('tabpanel').locator('dl', { hasText: label }).locator('dd')
const lastChange = (page: Page, label: string) =>
  expect(page.getByRole('button', { name: `Undo: ${label}` })).toBeVisible()

test('a site is drawn, planned, undone, saved, reopened and exported', async ({ app, operator }, info) => {
  const { page } = app
  const measure = page.locator('[data-measure]')
  const corners = page.locator('[data-handle=vertex]')
  const tool = (name: string) => operator.button(name, page.getByRole('group', { name: 'Draw' })).click()
  await chooseFromMenu(app, 'New project')
  await expect(page.getByText('What would you like to survey?')).toBeVisible()
  await page.getByLabel('Go to the site').fill(`48°06'N 11°12'E`)
  await page.keyboard.press('Enter')

  const map = await mapOf(page)
  await map.click([-150, -90], [150, -90], [150, 90], [-150, 90])
  await expect(measure).toContainText(/\d ha · .* round/)
  await map.click([-150, -90])
  await operator.awaitPlan('Untitled')
  const drawnArea = await total(page, 'Area').textContent()
  await expect(measure).toContainText(drawnArea)

  await map.drag([150, 90], [200, 130], () => expect(measure).not.toContainText(drawnArea))
  await map.drag([0, -90], [0, -130])
  await expect(corners).toHaveCount(5)
  await page.keyboard.press('Delete')
  await expect(corners).toHaveCount(4)

  await tool('Hole')
  await map.click([-300, 0], [-260, 0], [-260, 40], [-260, 40])
  await expect(page.getByRole('alert')).toContainText('A hole must lie inside one field')
  await operator.button('Dismiss').click()
  await operator.button('Cancel', page.getByRole('region', { name: 'Drawing' })).click()
  for (const [name, label, pixels] of [
    [
      'Hole',
      'Draw hole',
      [
        [-100, -40],
        [-50, -40],
        [-50, 20],
        [-50, 20],
      ],
    ],
    [
      'No-fly',
      'Draw no-fly zone',
      [
        [40, -40],
        [90, -40],
        [90, 10],
        [90, 10],
      ],
    ],
    [
      'Road',
      'Draw road',
      [
        [-200, 160],
        [250, 160],
        [250, 160],
      ],
    ],
    [
      'Strip',
      'Draw strip',
      [
        [-220, -90],
        [-220, 90],
      ],
    ],
    ['Start', 'Place start', [[-100, 155]]],
  ] as const) {
    await tool(name)
    await map.click(...pixels)
    await lastChange(page, label)
  }
  await operator.awaitPlan('Untitled')
  const status = page.getByRole('region', { name: 'Plan status' })
  await expect(status).toContainText(/optimal|within [\d.]+% of the best possible/)
  const [planned, area] = [await status.textContent(), await total(page, 'Area').textContent()]

  await map.click([0, 60])
  await operator.button('Delete field').click()
  await expect(total(page, 'Area')).toHaveText('–')
  await page.reload()
  await lastChange(page, 'Delete field')
  await page.keyboard.press('Control+z')
  await expect(status).toHaveText(planned)

  const path = info.outputPath('drawn.oxturn')
  const saved = JSON.parse(String(await savedBy(app, path, () => operator.button('Save').click())))
  const { site } = saved.project
  expect(site).toMatchObject({ fields: [{ holes: [{}] }], noFlyZones: [{}], strips: [{}], roads: [[{}, {}]] })
  expect(site.fields[0].outline[0].lat).toBeCloseTo(48.1, 2)
  expect(site.start.lat, 'the start snapped to the road').toBeCloseTo(site.roads[0][0].lat, 5)
  await chooseFromMenu(app, 'New project')
  await expect(operator.button('Fly this plan')).toBeDisabled()
  await operator.open(path)
  await expect(status).toHaveText(planned)
  await expect(total(page, 'Area')).toHaveText(area)

  const zip = await savedBy(app, info.outputPath('missions.zip'), () => operator.button('Export missions').click())
  const exported = unzipSync(zip)
  expect(JSON.parse(strFromU8(exported['project.oxturn'])).plan).toEqual(saved.plan)
  expect(strFromU8(exported['uav-01.waypoints'])).toMatch(/^QGC WPL 110[^]*\t48\.\d+\t11\.\d+\t/)
})

test('the keyboard alone draws and reshapes, and a what-if and imperial units apply', async ({ app, operator }) => {
  const { page } = app
  const keys = async (names: string) => {
    for (const name of names.split(' ')) await page.keyboard.press(name)
  }
  await operator.awaitPlan('Sample farm')
  await chooseFromMenu(app, 'New project')
  await expect(page.getByText('What would you like to survey?')).toBeVisible()
  await page.getByRole('application', { name: 'Map' }).press('g')
  await page.keyboard.type('-33.9, 151.2\n')
  await keys('1 Enter ArrowRight Enter ArrowRight Enter Backspace ArrowUp Enter Enter')
  await lastChange(page, 'Draw field')
  await keys('.')
  const point = page.getByLabel('Point 1 of 3')
  await expect(point).toHaveValue('-33.900000, 151.200000')
  await keys('ArrowUp')
  await lastChange(page, 'Reshape field')
  await expect(point).toHaveValue(/^-33\.899/)
  await keys('Control+z')
  await expect(point).toHaveValue('-33.900000, 151.200000')
  await keys('i')
  await expect(page.getByLabel('Point 2 of 4')).toBeVisible()
  await keys('Escape')

  await operator.awaitPlan('Untitled')
  await operator.show('What if')
  const row = page.getByRole('row', { name: 'A faster UGV' })
  const time = await row.locator('b').textContent()
  await row.getByRole('button').press('Enter')
  await lastChange(page, 'Apply what-if')
  await operator.awaitPlan('Untitled')
  await expect(page.getByRole('region', { name: 'Plan status' }).locator('dd')).toHaveText(time)

  await operator.show('Settings')
  await expect(page.getByLabel('Average speed')).toHaveValue('4')
  const altitude = page.getByLabel('Altitude above ground')
  await page.getByLabel('Units').selectOption('imperial')
  await expect(altitude).toHaveValue('262.47')
  await altitude.fill('300')
  await altitude.press('Enter')
  await lastChange(page, 'Change settings')
  await page.getByLabel('Units').selectOption('metric')
  await expect(altitude).toHaveValue('91.44')
})
