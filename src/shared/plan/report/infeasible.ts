import { minBy } from '../../collections'
import { InfeasibleError } from '../../errors'
import { distance } from '../../geo/point'
import { capacityOf, rangeM } from '../../project/vehicles'
import type { Job } from '../job'
import { placeName } from '../scene'
import { ITEMS, itemsPerPass, itemsPerSegment } from '../schedule/load'
import type { Piece } from '../schedule/passes'
import { describeZones, terrainAdvice } from '../zones/zone-finder'

/** A larger battery moves the places where strips are left, so the size suggested has a little in hand. */
const SUGGESTION_SPARE = 1.04

interface Need {
  piece: Piece
  wh: number
  items: number
}

/** Why an order cannot be flown: the limit that its hardest piece breaks, even as a sortie of its own. */
export function whyInfeasible(job: Job, order: Int32Array): InfeasibleError {
  const { aircraft, scene, settings, ground } = job
  const hardest = (key: 'wh' | 'items'): Need => {
    const worstOf = (needs: Need[]): Need => needs.reduce((a, b) => (b[key] > a[key] ? b : a))
    const easiestMode = (id: number): Need => {
      const modes = job.passes.of(id).map(({ pieces }) => worstOf(pieces.map((piece) => needOf(job, piece))))
      return minBy(modes, (need) => need[key]) ?? modes[0]
    }
    return worstOf(Array.from(order, easiestMode))
  }

  const { piece, wh } = hardest('wh')
  const { field } = job.passes.cells[piece.pass.cell]
  const strip = `The strip ${field === null ? '' : `of "${scene.fields[field].name}" `}at ${placeName(scene, piece.end)}`
  const [nearest] = ground.nearest(piece.end, 1)
  const inTheWay = job.airspace.zones.along([piece.end, nearest])
  if (wh === Infinity) {
    return new InfeasibleError(
      `${strip} is shut off by ${describeZones('no-fly', inTheWay)} from every place to land. Open a gap in the zones, ` +
        `lessen their margin of ${settings.limits.noFlyMarginM} m, add a road to that ground, or leave it out.` +
        terrainAdvice(inTheWay),
    )
  }
  if (wh <= aircraft.usableWh) {
    return new InfeasibleError(
      `The aircraft holds ${capacityOf(settings.uav)} mission items, too few for the shortest sortie here. ` +
        `It needs a mission capacity of ${hardest('items').items} or more.`,
    )
  }

  const scale = (SUGGESTION_SPARE * wh) / aircraft.usableWh
  const battery = `a battery of ${Math.ceil(settings.uav.batteryWh * scale)} Wh (a range of ${Math.ceil(rangeM(settings.uav) * scale)} m)`
  const usable = `the battery has ${aircraft.usableWh.toFixed(1)} Wh above its reserve`
  if (aircraft.vertical.wh >= aircraft.usableWh) {
    return new InfeasibleError(
      `Taking off to ${Math.round(aircraft.heightM)} m and landing take ${aircraft.vertical.wh.toFixed(1)} Wh, and ${usable}. ` +
        `Use ${battery}, or fly lower.`,
    )
  }
  const awayM = Math.round(distance(piece.end, nearest))
  const ban = job.bans.along([ground.parts.network.nearestSpot(piece.end)])
  const banned = ban ? ` Nearer ones lie in ${ban.zones}.` : ''
  const detour = inTheWay.length > 0 ? ` The way goes round ${describeZones('no-fly', inTheWay)}.` : ''
  const nearer =
    settings.ugv.kind === 'base' ? 'a rover or truck in place of the base' : 'a road nearer to it that joins the rest'
  return new InfeasibleError(
    `${strip} is ${awayM} m from the nearest place to land.${banned}${detour} ` +
      `A sortie there takes ${wh.toFixed(1)} Wh, and ${usable}. ` +
      `Use ${battery}, or ${nearer}.${ban?.advice || terrainAdvice(inTheWay)}`,
  )
}

/** Out to the piece and back to the same spot, which works however slow the UGV is. */
function needOf({ aircraft, outbound, inbound, spare }: Job, piece: Piece): Need {
  const { start, end } = piece
  const needs = outbound.best(start).flatMap(({ spot, load }) => {
    const back = inbound.load(end, spot)
    if (!back) return []
    const wh = (aircraft.vertical.wh + load.wh + end.wh - start.wh + back.wh) * (1 + spare)
    const passItems = itemsPerPass(aircraft) + (end.segment - start.segment + 1) * itemsPerSegment(aircraft)
    return [{ piece, wh, items: ITEMS.perSortie + load.items + passItems + back.items }]
  })
  return minBy(needs, ({ wh }) => wh) ?? { piece, wh: Infinity, items: Infinity }
}
