import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, type Locator, type Page } from '@playwright/test'
import { ROOT } from './hosts'

const SAMPLE = join(ROOT, 'resources', 'samples', 'farm.oxturn')

type Upload = string | { name: string; mimeType: string; buffer: Buffer }

/** The sample farm, unplanned, with a search that only the operator will end. */
export function endlessProject(): Upload {
  const file = JSON.parse(readFileSync(SAMPLE, 'utf8'))
  file.plan = null
  file.project.name = 'Endless'
  file.project.settings.search.seconds = 3600
  return { name: 'endless.oxturn', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(file)) }
}

/** What a user does, by the words on the screen. Everything waits on state, never on time. */
export class Operator {
  readonly steps: Locator
  readonly conductor: Locator
  readonly answer: Locator
  readonly dialog: Locator
  readonly alerts: Locator
  readonly instruments: Locator

  constructor(readonly page: Page) {
    this.steps = page.getByRole('region', { name: 'Next steps' })
    this.conductor = page.getByRole('region', { name: 'Conductor' })
    this.answer = page.locator('[data-answer]')
    this.dialog = page.getByRole('dialog')
    this.alerts = page.getByRole('list', { name: 'Alerts' })
    this.instruments = page.getByRole('region', { name: /^Instruments/ })
  }

  button(name: string, within: Locator | Page = this.page): Locator {
    return within.getByRole('button', { name, exact: true })
  }

  chip(vehicle: string): Locator {
    return this.page.getByRole('group', { name: 'Vehicles' }).getByRole('button', { name: vehicle })
  }

  async show(tab: string) {
    await this.page.getByRole('tab', { name: tab }).click()
  }

  async open(file: Upload) {
    const chooser = this.page.waitForEvent('filechooser')
    await this.button('Open').click()
    await (await chooser).setFiles(file)
  }

  async awaitPlan(projectName: string) {
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(projectName)
    await expect(this.page.locator('[data-planning=idle]')).toContainText('Verified')
  }

  async startSimulator() {
    await this.button('Fly this plan').click()
    await this.button('Start the simulator').click()
    await expect(this.chip('UAV 1')).toBeVisible()
    await expect(this.chip('UGV 2')).toBeVisible()
  }

  /** Connects as to a real vehicle, at `tcp://HOST:PORT`. */
  async connect(link: string) {
    const form = this.page.getByRole('form', { name: 'Connect' })
    await form.getByLabel('Link', { exact: true }).selectOption({ label: 'TCP' })
    await form.getByLabel('Port').fill(new URL(link).port)
    await this.button('Connect', form).click()
  }

  async upload(trip: RegExp) {
    const button = this.steps.getByRole('button', { name: new RegExp(`^Upload ${trip.source}`) })
    await button.click()
    await expect(this.steps).toContainText(new RegExp(`${trip.source} is uploaded`, 'i'))
  }

  async start(trip: RegExp) {
    await this.steps.getByRole('button', { name: new RegExp(`^Start ${trip.source}`) }).click()
    await this.button('Start', this.dialog).click()
    await expect(this.steps).toContainText(new RegExp(`Flying ${trip.source}|${trip.source}: on its way`, 'i'))
  }

  /** Uploads each vehicle's first trip, accepts the parameters offered, and starts the aircraft's. */
  async launch() {
    await this.upload(/sortie 1/)
    await this.upload(/(drive|ride) 1/)
    await this.page.getByRole('button', { name: /^Set \d+ parameters/ }).click()
    await expect(this.page.getByRole('region', { name: 'Parameters to set' })).toBeHidden()
    await this.start(/sortie 1/)
  }

  async hasDrive(): Promise<boolean> {
    return /Drive 1/.test((await this.steps.textContent()) ?? '')
  }

  async command(vehicle: string, verb: string) {
    await this.chip(vehicle).click()
    await this.button(verb, this.page.getByRole('group', { name: `Commands for ${vehicle}` })).click()
  }

  /** Agrees to the question, and to any caution that comes with it. */
  async confirm() {
    await this.dialog.getByRole('button').last().click()
  }

  /** Gives a command, confirms it, and waits for this answer. */
  async order(vehicle: string, verb: string, answer: string | RegExp) {
    await this.command(vehicle, verb)
    await this.confirm()
    await expect(this.answer).toContainText(answer)
  }

  /** Presses one of the conductor's buttons, and confirms it. */
  async decide(name: string) {
    await this.button(name).click()
    await this.confirm()
  }

  /** From a preflight that wants parameters set. */
  async beginSurvey() {
    await this.page.getByRole('button', { name: /^Set \d+ parameters/ }).click()
    await this.decide('Begin the survey')
  }

  async allowLaunches() {
    await this.page.getByText('Take off without asking').click()
    await this.confirm()
  }

  /** A figure on the instruments of the selected vehicle. */
  async reading(label: string): Promise<number> {
    return parseFloat((await this.instruments.locator('dl', { hasText: label }).locator('dd').textContent()) ?? '')
  }

  /** Resolves once the vehicle's model has travelled across the map. */
  async watchMove(vehicle: string) {
    const model = this.page.locator(`[data-vehicle="${vehicle}"]`)
    const place = () => model.evaluate((marker) => marker.getBoundingClientRect().toJSON())
    const from = await place()
    await expect.poll(() => place().then(({ x, y }) => Math.hypot(x - from.x, y - from.y))).toBeGreaterThan(8)
  }
}
