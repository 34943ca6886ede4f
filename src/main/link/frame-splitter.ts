import { readFrame, type Frame } from './frame'

/**
 * Cuts a byte stream into frames. After a false start it moves on by one byte, so that a frame hidden inside the false
 * one is still found. No frame is longer than 280 bytes, which keeps the work linear and the memory bounded.
 */
export class FrameSplitter {
  private pending: Buffer = Buffer.alloc(0)

  push(chunk: Buffer): Frame[] {
    const data = this.pending.length > 0 ? Buffer.concat([this.pending, chunk]) : chunk
    const frames: Frame[] = []
    let at = 0
    while (at < data.length) {
      const frame = readFrame(data, at)
      if (frame === 'incomplete') break
      if (frame === 'invalid') {
        at++
      } else {
        frames.push(frame)
        at += frame.bytes.length
      }
    }
    this.pending = data.subarray(at)
    return frames
  }
}
