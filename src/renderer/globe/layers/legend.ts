import { unsafePaths, type FlightMode, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { avoidedZones, noLandingZones } from '@shared/project/zones'
import type { FillStyle, LineStyle } from '../shapes'
import { driveStyle, FILLS, flightStyle, LINES, type FlightPart } from '../styles'
import { zonesAboveCeiling } from './site'

interface LegendEntry {
  label: string
  line: LineStyle
  fill?: FillStyle
}

/** What a view adds to the site and the plan. */
export type Mark = 'flown' | 'covered' | 'gap'

/** Only what is on the map. */
export function legendOf(project: Project, plan?: Plan, marks: Mark[] = []): LegendEntry[] {
  const { site } = project
  const legs = plan?.sorties.flatMap((sortie) => sortie.legs) ?? []
  const flight = (kind: FlightPart, mode: FlightMode, label: string): LegendEntry | false =>
    legs.some((leg) => leg.kind === kind && leg.mode === mode) && { label, line: flightStyle(kind, mode) }
  const ground = (kind: 'drive' | 'ride', label: string): LegendEntry | false =>
    !!plan?.drives.some((drive) => drive.kind === kind) && {
      label: plan.track === 'assumed' ? `${label} (assumed track)` : label,
      line: driveStyle(kind, plan.track),
    }
  const winged = legs.some((leg) => leg.mode === 'fixed-wing')
  const { blocked, tooHigh } = unsafePaths(plan?.sorties ?? [])
  return [
    flight('pass', 'multirotor', winged ? 'Multirotor pass' : 'Pass'),
    flight('transit', 'multirotor', winged ? 'Multirotor transit' : 'Transit'),
    flight('pass', 'fixed-wing', 'Fixed-wing pass'),
    flight('transit', 'fixed-wing', 'Fixed-wing transit'),
    flight('transition', 'fixed-wing', 'Transition'),
    blocked.length > 0 && { label: 'Return not clear', line: LINES.blockedReturn },
    tooHigh.length > 0 && { label: 'Return too high', line: LINES.highReturn },
    ground('drive', 'Drive'),
    ground('ride', 'Ride'),
    site.strips.length > 0 && { label: 'Single strip', line: LINES.singleStrip },
    marks.includes('flown') && { label: 'Flown', line: LINES.flown },
    marks.includes('covered') && {
      label: 'Covered',
      line: { colour: FILLS.covered.colour, widthPx: 0 },
      fill: FILLS.covered,
    },
    marks.includes('gap') && { label: 'Gap', line: LINES.gap },
    site.roads.length > 0 && { label: 'Road', line: LINES.road },
    avoidedZones(project).length > 0 && { label: 'No-fly', line: LINES.noFlyEdge, fill: FILLS.noFly },
    zonesAboveCeiling(project).length > 0 && { label: 'Above the ceiling', line: LINES.aboveCeiling },
    noLandingZones(project).length > 0 && { label: 'No landing', line: LINES.noLandingEdge, fill: FILLS.noLanding },
    site.fence.length > 0 && { label: 'Fence', line: LINES.fence },
  ].filter((entry) => entry !== false)
}
