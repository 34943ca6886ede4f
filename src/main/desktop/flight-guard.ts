import { dialog, powerSaveBlocker, type BrowserWindow } from 'electron'
import { UNDERWAY_TEXTS, type Underway } from '../station/host/underway'

/** While a vehicle is armed or a survey is under way, keeps the computer awake and asks before the window closes. */
export class FlightGuard {
  private underway: Underway = null
  private blocker?: number

  get isGuarding(): boolean {
    return this.underway !== null
  }

  readonly setUnderway = (underway: Underway): void => {
    this.underway = underway
    if (underway !== null) {
      this.blocker ??= powerSaveBlocker.start('prevent-display-sleep')
    } else if (this.blocker !== undefined) {
      powerSaveBlocker.stop(this.blocker)
      this.blocker = undefined
    }
  }

  /** Never the blocking dialog: it would stop the heartbeats to the vehicles for as long as it stood. */
  async mayQuit(window: BrowserWindow): Promise<boolean> {
    if (this.underway === null) return true
    const { fact, ifGone } = UNDERWAY_TEXTS[this.underway]
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: `${fact} Quit anyway?`,
      detail: ifGone,
      buttons: ['Stay', 'Quit'],
      defaultId: 0,
      cancelId: 0,
    })
    return response === 1
  }
}
