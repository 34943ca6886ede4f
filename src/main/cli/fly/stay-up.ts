import { warnOnConsole } from '../../formats/read-options'
import { UNDERWAY_TEXTS, type Underway } from '../../station/host/underway'
import { askBeforeQuitting } from '../interrupts'
import { keepAwake, type Awake } from '../keep-awake'

/** What a shell reports for a program that Ctrl+C ended. */
const INTERRUPTED = 130

/** Keeps the computer awake, and the command running, for as long as a real survey needs them. */
export class StayUp {
  private underway: Underway = null
  private awake?: Awake
  private readonly stopAsking: () => void

  /** `stopSurvey` answers a first Ctrl+C. Any other signal may be a shutdown, when an aircraft is safest in its mission. */
  constructor(stopSurvey: () => void) {
    this.stopAsking = askBeforeQuitting({
      warning: () => this.underway && `${UNDERWAY_TEXTS[this.underway].fact} ${UNDERWAY_TEXTS[this.underway].ifGone}`,
      onWarned(signal) {
        if (signal !== 'SIGINT') return
        console.error('Oxturn is stopping the survey. An aircraft that is flying is brought down first.')
        stopSurvey()
      },
      quit: () => process.exit(INTERRUPTED),
    })
  }

  follow(underway: Underway): void {
    this.underway = underway
    if (!underway || this.awake) return
    this.awake = keepAwake('A survey is under way.')
    void this.awake.problem.then((problem) => problem && warnOnConsole(problem))
  }

  close(): void {
    this.stopAsking()
    this.awake?.release()
  }
}
