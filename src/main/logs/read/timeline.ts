/** Records are written a little out of order, but by less than this. */
const JUMP_S = 5
/** The first and last records have neighbours on one side only, so they get more benefit of the doubt. */
const EDGE_JUMP_S = 60
/** A longer silence is a clock being set, not a pause. */
const LONGEST_PAUSE_S = 24 * 3600
const WITNESSES = 7

/** The time of every record of one file, in the file's order. */
export class Timeline {
  /** Once settled, in seconds from `originS`. */
  timesS = new Float64Array(1024)
  /** The earliest time, by the file's own clock. */
  originS = 0
  durationS = 0
  strays = 0
  resets = 0
  retimings = 0
  private count = 0

  /** Returns the record's number. NaN is for a record that has no time. */
  add(timeS: number): number {
    if (this.count === this.timesS.length) {
      const larger = new Float64Array(2 * this.count)
      larger.set(this.timesS)
      this.timesS = larger
    }
    this.timesS[this.count] = timeS
    return this.count++
  }

  /** Gives each record with a stray time, or none, one between its neighbours'. */
  settle(): void {
    this.timesS = this.timesS.subarray(0, this.count)
    this.dropStrays()
    const { timesS } = this
    let [least, most, known] = [Infinity, -Infinity, -1]
    for (let index = 0; index < timesS.length; index++) {
      const timeS = timesS[index]
      if (Number.isNaN(timeS)) continue
      const fromS = known < 0 ? timeS : timesS[known]
      for (let gap = known + 1; gap < index; gap++)
        timesS[gap] = fromS + ((timeS - fromS) * (gap - known)) / (index - known)
      known = index
      least = Math.min(least, timeS)
      most = Math.max(most, timeS)
    }
    timesS.fill(known < 0 ? 0 : timesS[known], known + 1)
    if (known < 0) return
    this.originS = least
    this.durationS = most - least
    this.retime((timeS) => timeS - least)
  }

  retime(map: (timeS: number) => number): void {
    const { timesS } = this
    for (let index = 0; index < timesS.length; index++) timesS[index] = map(timesS[index])
    this.retimings++
  }

  private dropStrays(): void {
    const { timesS } = this
    let lastS = NaN
    let shiftS = 0
    for (let index = 0; index < timesS.length; index++) {
      const timeS = timesS[index]
      if (Number.isNaN(timeS)) continue
      if (!(Math.abs(timeS - lastS) <= JUMP_S)) {
        if (!Number.isFinite(timeS) || isStray(lastS, timeS, this.medianAfter(index))) {
          timesS[index] = NaN
          this.strays++
          continue
        }
        if (timeS < lastS || timeS > lastS + LONGEST_PAUSE_S) {
          shiftS += lastS - timeS
          this.resets++
        }
      }
      lastS = timeS
      timesS[index] = timeS + shiftS
    }
  }

  private medianAfter(index: number): number {
    const witnesses: number[] = []
    for (let next = index + 1; next < this.count && witnesses.length < WITNESSES; next++) {
      if (!Number.isNaN(this.timesS[next])) witnesses.push(this.timesS[next])
    }
    return witnesses.sort((a, b) => a - b)[(witnesses.length - 1) >> 1] ?? NaN
  }
}

/** A real jump is one that the records after it bear out. */
function isStray(lastS: number, timeS: number, nextS: number): boolean {
  if (Number.isNaN(lastS)) return Math.abs(timeS - nextS) > EDGE_JUMP_S
  if (Number.isNaN(nextS)) return Math.abs(timeS - lastS) > EDGE_JUMP_S
  return Math.abs(timeS - nextS) > JUMP_S && !(lastS < timeS && timeS < nextS)
}
