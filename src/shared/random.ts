/** A seeded generator (mulberry32): the same seed gives the same numbers on every machine. */
export class Random {
  // Held in a typed array, because a 32-bit field would be boxed on every draw where V8 compresses pointers.
  private readonly state = new Int32Array(1)

  constructor(seed: number) {
    this.state[0] = Math.imul(seed, 0x9e3779b1)
  }

  /** In [0, 1). */
  next(): number {
    return (this.word() >>> 0) / 2 ** 32
  }

  /** Thirty random bits, for an inner loop to share among several choices. So few are never boxed. */
  bits(): number {
    return this.word() >>> 2
  }

  /** A whole number in [0, count). */
  below(count: number): number {
    return Math.floor(this.next() * count)
  }

  between(low: number, high: number): number {
    return low + this.next() * (high - low)
  }

  private word(): number {
    this.state[0] += 0x6d2b79f5
    let bits = this.state[0]
    bits = Math.imul(bits ^ (bits >>> 15), bits | 1)
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61)
    return bits ^ (bits >>> 14)
  }
}
