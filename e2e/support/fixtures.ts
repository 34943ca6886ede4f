import { expect, test as base } from '@playwright/test'
import { startService, type Service } from './cli'
import { launchBrowser, launchElectron, type Host } from './hosts'
import { Operator } from './operator'

export interface Options {
  host: 'electron' | 'chromium'
}

type Simulator = Service<{ uav: { link: string }; ugvs: { link: string }[] }>

interface Fixtures {
  app: Host
  operator: Operator
  /** Runs `oxturn sim` with these words, on free ports, until the test ends. */
  simulate(...words: string[]): Promise<Simulator>
}

/** Each test has an app of its own, and fails if the page throws, breaks the content policy or reaches for the network. */
export const test = base.extend<Options & Fixtures>({
  host: ['electron', { option: true }],

  async app({ host }, use, testInfo) {
    const app = await (host === 'electron' ? launchElectron : launchBrowser)(testInfo.outputPath('home'))
    const { page } = app
    page.setDefaultTimeout(90_000)
    await use(app)
    try {
      if (page.isClosed()) return
      if (testInfo.status !== testInfo.expectedStatus) await page.screenshot({ path: testInfo.outputPath('end.png') })
      const { protocol, host: own } = new URL(page.url())
      const requested = (await page.requests()).map((request) => request.url())
      const logged = (await page.consoleMessages()).filter((message) => message.type() === 'error')
      expect(requested.filter((url) => !url.startsWith(`${protocol}//${own}/`) && !/^(data|blob):/.test(url))).toEqual(
        [],
      )
      expect(logged.map((message) => message.text())).toEqual([])
      expect(await page.pageErrors()).toEqual([])
    } finally {
      await app.close()
    }
  },

  operator: ({ app }, use) => use(new Operator(app.page)),

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async simulate({}, use, testInfo) {
    const started: Simulator[] = []
    await use(async (...words) => {
      const command = ['sim', '--uav-port', '0', '--ugv-port', '0', ...words]
      started.unshift(await startService(command, testInfo.outputPath('home')))
      return started[0]
    })
    await Promise.all(started.map(({ stop }) => stop()))
  },
})
