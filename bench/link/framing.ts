import { Random } from '@shared/random'
import { FrameSplitter } from '../../src/main/link/frame-splitter'

const CHUNK_BYTES = 4096

/** Time that rises in step with size shows that resynchronising is linear. */
export function measureFraming(): void {
  const random = new Random(1)
  // Every tenth byte starts a plausible frame of the greatest length, whose checksum has to be worked out.
  const falseStart = [0xfd, 0xff, 0, 0, 0, 1, 1, 0, 0, 0]
  const garbage: Record<string, (index: number) => number> = {
    'random bytes': () => random.below(256),
    'no start byte': () => 0x55,
    'false starts': (index) => falseStart[index % falseStart.length],
  }
  for (const [name, byteAt] of Object.entries(garbage)) {
    const times = [2, 8].map((megabytes) => {
      const data = Buffer.from(new Uint8Array(megabytes * 1e6).map((_, index) => byteAt(index)))
      const splitter = new FrameSplitter()
      const startMs = performance.now()
      for (let at = 0; at < data.length; at += CHUNK_BYTES) splitter.push(data.subarray(at, at + CHUNK_BYTES))
      return `${megabytes} MB in ${Math.round(performance.now() - startMs)} ms`
    })
    console.log(`Framing, ${name}: ${times.join(', ')}`)
  }
}
