import { describe, expect, it } from 'vitest'
import { takeoffOf, touchdownOf } from '@shared/plan/plan'
import { multirotorSite, vtolSite } from '@shared/plan/verify/testing/sites'
import { Progress } from './progress'
import { describeSurvey } from './survey'

const PLAN_ID = 7

/** A UAV and a UGV whose telemetry the test writes. */
function scene({ sketch, flights } = multirotorSite()) {
  const plan = sketch.plan(flights)
  const progress = new Progress(PLAN_ID, sketch.project, plan)
  const vehicle = (role, systemId) => ({
    ...{ id: role, role, systemId, name: role.toUpperCase(), ageMs: 0, transfer: null, startBlocker: null },
    mission: { status: 'none' },
    telemetry: {
      armed: false,
      airborne: false,
      activity: 'holding',
      position: plan.ugvStarts[0],
      battery: { fraction: 1 },
    },
  })
  const vehicles = [vehicle('uav', 1), vehicle('ugv', 2)]
  const [uav, ugv] = vehicles

  function report(who, telemetry = {}) {
    Object.assign(who.telemetry, telemetry)
    progress.observe(vehicles)
    return describeSurvey(progress)
  }
  function hold(who, index, started = false) {
    who.mission = { status: 'verified', label: { planId: PLAN_ID, index }, started }
    return report(who, started ? { armed: true, activity: 'mission', currentItem: 0 } : {})
  }
  /** Puts the aircraft where the plan has it at this mission item. */
  function flyTo(item, fraction, index = 0) {
    const { lat, lon, altM } = progress.sorties[index].mission().items.at(item)
    const currentItem = item < 0 ? progress.sorties[index].mission().items.length + item : item
    return report(uav, { airborne: true, currentItem, position: { lat, lon }, heightM: altM, battery: { fraction } })
  }
  const endOfPass = progress.sorties[0].mission().items.findIndex(({ lon }) => lon > sketch.place([399, 0]).lon)
  return { sketch, plan, vehicles, uav, ugv, report, hold, flyTo, endOfPass }
}

const labels = ({ steps }) => steps.flatMap(({ actions }) => actions.map(({ label }) => label))
const alerts = (survey) =>
  survey.alerts.filter(({ level }) => level !== 'notice').map(({ level, text }) => `${level} ${text}`)

describe('the next steps', () => {
  it('hold the UGV until the aircraft has climbed', () => {
    const { uav, ugv, hold, flyTo, report } = scene()
    expect(labels(report(uav))).toEqual(['Upload sortie 1', 'Upload drive 1'])
    hold(ugv, 0)
    expect(labels(hold(uav, 0))).toEqual(['Start sortie 1'])
    hold(uav, 0, true)
    expect(labels(flyTo(0, 1))).toEqual([])
    expect(labels(flyTo(2, 1))).toEqual(['Start drive 1'])
  })

  it('hold a take-off for the battery, and for a moving deck', () => {
    const { uav, ugv, hold, report } = scene()
    hold(uav, 0)
    expect(report(uav, { battery: { fraction: 0.8 } }).steps[0].text).toContain('it has 80%, and the plan needs 100%')
    expect(report(ugv, { groundSpeedMps: 1 }).steps[0].text).toContain('UGV is moving')
  })

  it('do not take a rover that is still in AUTO for one that has started', () => {
    const { ugv, hold, report } = scene()
    report(ugv, { armed: true, activity: 'mission', groundSpeedMps: 0 })
    expect(hold(ugv, 0).phase).toBe('ready')
  })

  it('do not call a sortie done that returned to the rendezvous early', () => {
    const { plan, uav, hold, flyTo, report, endOfPass } = scene()
    hold(uav, 0, true)
    flyTo(endOfPass, 0.9)
    expect(report(uav, { activity: 'returning' }).rendezvous).toBeNull()
    const survey = report(uav, { armed: false, airborne: false, position: touchdownOf(plan.sorties[0]) })
    expect(survey).toMatchObject({ surveyed: 0.25, trips: { 0: { status: 'interrupted' } } })
    expect(labels(survey)).toContain('Upload it again')
  })

  it('take a survey up in the middle', () => {
    const { uav, hold } = scene()
    const statuses = hold(uav, 1, true).trips.map(({ status }) => status)
    expect(statuses).toEqual(['skipped', 'underway', 'skipped', 'skipped', 'waiting'])
  })

  it("send a truck's driver by coordinates", () => {
    const { sketch, vehicles, uav, hold, flyTo } = scene()
    sketch.project.settings.ugv.kind = 'truck'
    vehicles.pop()
    expect(hold(uav, 0, true).steps[1].text).toContain('Stay parked')
    expect(flyTo(2, 1).steps[1].text).toMatch(/^Drive to the landing of sortie 1, at 47\.000630, 8\.000000/)
  })
})

describe('the rendezvous', () => {
  it.each([multirotorSite, vtolSite])('agrees with the plan for an aircraft that keeps to it', (site) => {
    const { sketch, plan, uav, hold, flyTo, endOfPass } = scene(site())
    const [sortie] = plan.sorties
    const charge = ({ batteryWh }) => batteryWh / sketch.project.settings.uav.batteryWh
    expect(hold(uav, 0, true).rendezvous.uavInS).toBeCloseTo(touchdownOf(sortie).timeS - takeoffOf(sortie).timeS, -0.1)

    const point = sortie.legs.find(({ kind }) => kind === 'pass').points.at(-1)
    const { rendezvous, planTimeS } = flyTo(endOfPass, charge(point))
    expect(planTimeS).toBe(Math.round(point.timeS))
    expect(rendezvous.expectedBattery).toBeCloseTo(charge(touchdownOf(sortie)), 2)
  })

  it('warns of a weak battery while there is still more than the reserve', () => {
    const { uav, hold, flyTo, endOfPass } = scene()
    hold(uav, 0, true)
    expect(alerts(flyTo(endOfPass, 0.94))).toEqual([])
    expect(alerts(flyTo(endOfPass, 0.45))).toEqual(['critical UAV: the battery may not last to the rendezvous.'])
  })

  it('warns of a UGV that was never sent', () => {
    const { uav, hold, flyTo } = scene()
    hold(uav, 0, true)
    expect(alerts(flyTo(-2, 0.9))).toEqual(['critical UGV will be late for the landing.'])
  })

  it('adds the way back for an aircraft that has strayed', () => {
    const { sketch, uav, hold, flyTo, report, endOfPass } = scene()
    hold(uav, 0, true)
    const onCourseS = flyTo(endOfPass, 0.9).rendezvous.uavInS
    const strayed = report(uav, { activity: 'guided', position: sketch.place([2400, 20]) })
    expect(strayed.rendezvous.uavInS - onCourseS).toBeGreaterThan(2000 / sketch.project.settings.uav.speedMps)
  })
})
