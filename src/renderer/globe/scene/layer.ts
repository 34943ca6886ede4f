import type { PrimitiveCollection } from 'cesium'
import type { Batch } from './batch'

/** Batches that are replaced together. The old ones stay until the last of the new is built, so nothing flickers. */
export class Layer {
  private shown: Batch[] = []
  private coming: Batch[] = []
  private frame = 0

  constructor(
    private readonly collection: PrimitiveCollection,
    private readonly redraw: () => void,
  ) {}

  replace(batches: Batch[]): void {
    if (this.collection.isDestroyed()) return
    this.drop(this.coming)
    this.coming = batches
    for (const { primitive } of batches) {
      primitive.show = false
      this.collection.add(primitive)
    }
    cancelAnimationFrame(this.frame)
    this.showWhenBuilt()
    this.redraw()
  }

  paint(opacity: number): void {
    if (this.collection.isDestroyed()) return
    for (const batch of [...this.shown, ...this.coming]) batch.paint(opacity)
    this.redraw()
  }

  private showWhenBuilt(): void {
    if (this.collection.isDestroyed()) return
    if (this.coming.some(({ primitive }) => primitive.asynchronous && !primitive.ready)) {
      this.frame = requestAnimationFrame(() => this.showWhenBuilt())
      return
    }
    this.drop(this.shown)
    this.shown = this.coming
    this.coming = []
    for (const { primitive } of this.shown) primitive.show = true
    this.redraw()
  }

  private drop(batches: Batch[]): void {
    for (const { primitive } of batches) this.collection.remove(primitive)
  }
}
