import type { LatLon } from '@shared/geo/earth'
import { furtherRallyPoints } from '@shared/plan/failsafe/rally-points'
import { unsafePaths, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { keyPlaces, ringsOf, type Area } from '@shared/project/site'
import { reachM } from '@shared/project/zones'
import { isAnticlockwise } from '../degree-plane'
import type { Markup } from './markup'
import { printedMap, type Layer } from './printed-map'
import type { Rendezvous } from './rendezvous'
import { shownZones } from './shown-zones'

export function briefingMap(project: Project, plan: Plan, stops: Rendezvous[]): Markup {
  const flown = plan.sorties.flatMap(({ legs }) => legs.flatMap(({ points }) => points))
  const places = [...keyPlaces(project.site), ...flown, ...plan.drives.flatMap(({ path }) => path), ...plan.ugvStarts]
  const rally = furtherRallyPoints(plan).map(({ label, point }) => ({ label, place: point }))
  const layers = [...siteLayers(project), ...planLayers(plan)]
  return printedMap(layers, [...places, ...rally.map(({ place }) => place)], [...stops, ...rally])
}

export function siteLayers(project: Project): Layer[] {
  const { site } = project
  const fields = site.fields.flatMap(woundRings)
  const zones = shownZones(project, reachM(project.settings))
  const avoided = (kind: string): LatLon[][] =>
    zones.filter((zone) => zone.kind === kind && !zone.aboveCeiling).flatMap(woundRings)
  const above = zones
    .filter((zone) => zone.aboveCeiling)
    .flatMap(ringsOf)
    .map((ring) => [...ring, ring[0]])
  return [
    { name: 'Field', paint: 'field', width: 1, isArea: true, paths: fields },
    { name: 'Road', paint: 'road', width: 5, paths: site.roads },
    { name: 'No landing', paint: 'no-landing', width: 1, dashes: '5 3', isArea: true, paths: avoided('no-landing') },
    { name: 'No-fly', paint: 'no-fly', width: 2, isArea: true, paths: avoided('no-fly') },
    { name: 'Above the ceiling', paint: 'above-ceiling', width: 1.5, dashes: '2 4', paths: above },
    { name: 'Fence', paint: 'fence', width: 1, dashes: '8 3', paths: site.fence.map((ring) => [...ring, ring[0]]) },
  ]
}

/** Holes wind against their outline, so that they stay clear while areas that overlap are filled. */
function woundRings(area: Area): LatLon[][] {
  return ringsOf(area).map((ring, index) => (isAnticlockwise(ring) === (index === 0) ? ring : [...ring].reverse()))
}

function planLayers({ sorties, drives }: Plan): Layer[] {
  const legs = sorties.flatMap((sortie) => sortie.legs)
  const flown = (wanted: (leg: (typeof legs)[number]) => boolean): LatLon[][] =>
    legs.filter(wanted).map(({ points }) => points)
  const driven = (wanted: string): LatLon[][] => drives.filter(({ kind }) => kind === wanted).map(({ path }) => path)
  const modes = (['multirotor', 'fixed-wing'] as const).flatMap((paint): Layer[] => [
    { name: `Strip, ${paint}`, paint, width: 1.3, paths: flown((leg) => leg.mode === paint && leg.kind === 'pass') },
    {
      name: `Transit, ${paint}`,
      paint,
      width: 0.7,
      dashes: '3 2',
      paths: flown((leg) => leg.mode === paint && leg.kind.startsWith('transit')),
    },
  ])
  const { blocked, tooHigh } = unsafePaths(sorties)
  return [
    { name: 'Return too high', paint: 'above-ceiling', width: 6, dashes: '6 4', paths: tooHigh },
    { name: 'Return not clear', paint: 'no-fly', width: 6, dashes: '1.5 1.5', paths: blocked },
    ...modes,
    { name: 'Ride', paint: 'ride', width: 5, paths: driven('ride') },
    { name: 'Drive', paint: 'drive', width: 2.5, paths: driven('drive') },
  ]
}
