import { expect, test as base } from '@playwright/test'
import { launchBrowser, launchElectron, type Host } from './hosts'
import { Operator } from './operator'

export interface Options {
  host: 'electron' | 'chromium'
}

interface Fixtures {
  app: Host
  operator: Operator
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
})
