import { z } from 'zod'
import { latLonSchema } from '../geo/earth'
import { cellSchema } from './plan'

/** What is left of a part-flown survey. It takes the place of the site's strips and start, and of a full battery. */
export const remainderSchema = z.object({
  cells: z.array(cellSchema).min(1),
  /** Where each UGV stands. The aircraft is on the first. */
  ugvs: z.array(latLonSchema).min(1),
  batteryWh: z.number(),
})
export type Remainder = z.infer<typeof remainderSchema>
