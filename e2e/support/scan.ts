import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'

/** For accessibility, in both themes. */
export async function scan(page: Page, screen: string) {
  for (const theme of ['dark', 'light']) {
    // Set on the page itself: a dialog blocks the button, and the globe need not be drawn again.
    await page.evaluate((theme) => (document.documentElement.dataset.theme = theme), theme)
    // Legacy mode needs no second window, which Electron cannot open.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
    // The themes differ in colour alone, so the other rules are run once.
    const { violations } = await (
      theme === 'dark' ? axe.withRules(['color-contrast', 'link-in-text-block']) : axe
    ).analyze()
    const found = violations.flatMap(({ id, impact, nodes }) =>
      nodes.map((node) => `${impact} ${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
    )
    expect.soft(found, `${screen}, ${theme}`).toEqual([])
  }
}
