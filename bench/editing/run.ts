// What a frame costs while a plan of 1,000 strips is edited. Build first, then:
//   OXTURN_CHROMIUM=$(which chromium) npx tsx --tsconfig tsconfig.node.json bench/editing/run.ts
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Locator, Page } from '@playwright/test'
import { launchBrowser } from '../../e2e/support/hosts'
import { projectFileText } from '../../src/main/formats/project-file'
import { nextFrame, traceFrames } from './frames'
import { thousandStrips } from './site'

const FRAMES = 60

async function middleOf(locator: Locator): Promise<{ x: number; y: number }> {
  const box = await locator.boundingBox()
  if (!box) throw new Error(`${locator} is not on the screen.`)
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 }
}

async function measure(page: Page): Promise<void> {
  const { mouse } = page
  const project = thousandStrips()
  const planned = page.locator('[data-planning=idle]').getByText('Verified')
  page.setDefaultTimeout(180_000)
  await planned.waitFor()
  const chooser = page.waitForEvent('filechooser')
  await page.keyboard.press('Control+o')
  await (
    await chooser
  ).setFiles({
    name: 'large.oxturn',
    mimeType: 'application/json',
    buffer: Buffer.from(projectFileText(project, null)),
  })
  await page.getByRole('heading', { name: project.name }).waitFor()
  await planned.waitFor()
  console.log(`${await page.locator('dl', { hasText: 'Strips' }).locator('dd').textContent()} strips`)

  const table: Record<string, object> = {}
  async function circle(name: string, { x, y }: { x: number; y: number }): Promise<void> {
    table[name] = await traceFrames(
      page,
      async () => {
        for (let step = 1; step <= FRAMES; step++) {
          await mouse.move(x + 20 * Math.sin(step / 4), y + 6 - 6 * Math.cos(step / 4))
          await nextFrame(page)
        }
      },
      FRAMES,
    )
  }
  async function dragging(name: string, from: { x: number; y: number }): Promise<void> {
    await mouse.move(from.x, from.y)
    await mouse.down()
    await circle(name, from)
  }

  const middle = await middleOf(page.getByRole('application', { name: 'Map' }))
  await dragging('Scrubbing the timeline', await middleOf(page.getByRole('slider')))
  await mouse.up()
  await page.getByRole('button', { name: 'No-fly', exact: true }).click()
  for (const [right, down] of [
    [-90, -60],
    [60, -90],
    [90, -30],
  ])
    await mouse.click(middle.x + right, middle.y + down)
  await circle('Drawing', middle)
  await page.keyboard.press('Escape')
  await mouse.click(middle.x, middle.y + 40)
  await dragging('Moving the map', { x: middle.x + 380, y: middle.y })
  await mouse.up()
  await dragging('Dragging a vertex', await middleOf(page.locator('[data-handle=vertex]').first()))

  table['Letting go, and replanning'] = await traceFrames(page, async () => {
    await mouse.up()
    for (const status of ['idle', 'running']) {
      do await nextFrame(page)
      while (await page.evaluate(`!!document.querySelector('[data-planning=${status}]')`))
    }
    await nextFrame(page)
  })
  console.table(table)
}

async function main(): Promise<void> {
  const home = mkdtempSync(join(tmpdir(), 'oxturn-bench-'))
  const app = await launchBrowser(home)
  try {
    await measure(app.page)
  } finally {
    await app.close()
    rmSync(home, { recursive: true })
  }
}

void main()
