import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CELLS } from './cells'
import { fly } from './fly'

// The first process of a cell's own namespaces. When it ends, so do the simulators and Oxturn.
const cell = CELLS.find(({ name }) => name === process.argv[2])
if (process.pid !== 1 || !cell) throw new Error('Fly a cell with `npm run test:firmware -- -t NAME`.')

void fly(cell).then((result) => {
  writeFileSync(join(cell.folder, 'result.json'), JSON.stringify(result, null, 2))
  process.exit()
})
