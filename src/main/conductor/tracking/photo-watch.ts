import { sumBy } from '@shared/collections'
import type { Span } from '@shared/plan/coverage'

/** A lossy radio can lose this many photos' messages running, but hardly more. */
const MOST_MISSED = 5
/** After a silence, the count must have risen by this share of the photos due to show that only messages were lost. */
const CAUGHT_UP = 0.5

/** Credits the ground that was flown only once the camera has confirmed a photo on it or just after it. */
export class PhotoWatch {
  private unconfirmed: Span[] = []
  /** Photos that were due while the aircraft was heard. A break in the link says nothing about the camera. */
  private missed = 0
  private hasPhotoInPass = false

  constructor(
    private readonly triggerDistanceM: number,
    private readonly onPhotographed: (span: Span) => void,
    public isSilent: boolean,
  ) {}

  sawFlown(span: Span): void {
    this.unconfirmed.push(span)
    this.missed += Math.min(1, this.photosIn(span))
    this.isSilent ||= this.missed > MOST_MISSED
  }

  sawPhotos(count: number): void {
    const due = sumBy(this.unconfirmed, (span) => this.photosIn(span))
    if (this.isSilent && count < CAUGHT_UP * due) this.unconfirmed = []
    this.isSilent = false
    this.hasPhotoInPass = true
    this.missed = 0
    this.credit()
  }

  /** The end of a pass lies in its last photo. A pass that is too short for the count of missed ones is judged here. */
  sawPassEnd(): void {
    this.isSilent ||= !this.hasPhotoInPass && this.missed >= MOST_MISSED / 2
    this.hasPhotoInPass = false
    if (!this.isSilent) this.credit()
  }

  private credit(): void {
    for (const span of this.unconfirmed.splice(0)) this.onPhotographed(span)
  }

  private photosIn([, fromM, toM]: Span): number {
    return (toM - fromM) / this.triggerDistanceM
  }
}
