import { dialog, powerSaveBlocker, type BrowserWindow } from 'electron'

/** While a vehicle is armed, keeps the computer awake and asks before the window closes. */
export class FlightGuard {
  private blocker?: number

  get isArmed(): boolean {
    return this.blocker !== undefined
  }

  readonly setArmed = (anyArmed: boolean): void => {
    if (this.blocker !== undefined) powerSaveBlocker.stop(this.blocker)
    this.blocker = anyArmed ? powerSaveBlocker.start('prevent-display-sleep') : undefined
  }

  /** Never the blocking dialog: it would stop the heartbeats to the vehicles for as long as it stood. */
  async mayQuit(window: BrowserWindow): Promise<boolean> {
    if (!this.isArmed) return true
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'A vehicle is armed. Quit anyway?',
      detail: 'It will carry on with its mission or its failsafe, with no one watching and nothing recorded.',
      buttons: ['Stay', 'Quit'],
      defaultId: 0,
      cancelId: 0,
    })
    return response === 1
  }
}
