import type { Coverage } from '@shared/maps'
import { takeTurns } from '@shared/turns'
import type { ReadOptions } from '../../formats/read-options'
import type { TileAddress } from '../tile'
import { openMap } from './open'
import type { MapFormat, TileFile } from './tile-file'

/** Open map files by id. Its arguments and results can cross between threads. */
export interface MapReader {
  open(
    id: string,
    path: string,
    options: Pick<ReadOptions, 'crs'>,
  ): Promise<{ format: MapFormat; coverage: Coverage; warnings: string[] }>
  tile(id: string, address: TileAddress): Promise<Uint8Array | undefined>
  close(id: string): Promise<void>
}

export function mapReader(): MapReader {
  const files = new Map<string, TileFile>()
  // One tile at a time bounds the memory that decoding takes.
  const inTurn = takeTurns()

  return {
    async open(id, path, options) {
      const file = await openMap(path, options)
      files.set(id, file)
      return { format: file.format, coverage: file.coverage, warnings: file.warnings }
    },
    tile: (id, address) => inTurn(async () => files.get(id)?.tile(address)),
    close(id) {
      const file = files.get(id)
      files.delete(id)
      return inTurn(async () => file?.close())
    },
  }
}
