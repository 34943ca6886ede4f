/** Disjoint sets of the numbers below a count. */
export class Groups {
  private readonly leaders: number[]

  constructor(count: number) {
    this.leaders = [...Array(count).keys()]
  }

  leaderOf(member: number): number {
    const { leaders } = this
    while (leaders[member] !== member) {
      leaders[member] = leaders[leaders[member]]
      member = leaders[member]
    }
    return member
  }

  join(a: number, b: number): void {
    this.leaders[this.leaderOf(a)] = this.leaderOf(b)
  }
}
