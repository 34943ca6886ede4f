import { createInterface } from 'node:readline'

/** Lines typed at `oxturn fly`: orders at any time, and answers to its questions. */
export class Terminal {
  isInputOver = false
  private readonly input = createInterface({ input: process.stdin })
  /** Piped input may run ahead of its questions. */
  private readonly answers: string[] = []
  private askedId: string | null = null

  /** `takeOrder` tells whether a line was an order. */
  constructor(takeOrder: (word: string) => boolean) {
    this.input.on('close', () => (this.isInputOver = true))
    this.input.on('line', (line) => {
      const word = line.trim().toLowerCase()
      // At a terminal, a stray yes must not wait for the next take-off.
      const isAwaited = this.isAsking || !process.stdin.isTTY
      if (!takeOrder(word) && word !== '' && isAwaited) this.answers.push(word)
    })
  }

  get isAsking(): boolean {
    return this.askedId !== null
  }

  /** Prints a question once, and is then called with it until it has an answer. */
  ask({ id, text, label }: { id: string; text: string; label: string }): 'yes' | 'no' | 'nobody' | undefined {
    if (id !== this.askedId) console.error(`${text}\n${label}? [y/n]`)
    this.askedId = id
    const answer = this.answers.shift()
    if (answer === undefined && !this.isInputOver) return undefined
    this.askedId = null
    if (answer === undefined) return 'nobody'
    return answer === 'y' || answer === 'yes' ? 'yes' : 'no'
  }

  stopAsking(): void {
    this.askedId = null
  }

  close(): void {
    this.input.close()
  }
}
