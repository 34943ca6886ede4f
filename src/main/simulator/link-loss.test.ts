import { describe, expect, it } from 'vitest'
import { COPTER, landingPlace, modesOver, outbound, PX4_MULTIROTOR, QUADPLANE } from './testing/flights'
import { waypoint } from './testing/items'
import { Scene } from './testing/scene'

const LOST = { station: { linkCut: true }, RC: { rcLost: true } }

function modesAfterLoss(uav, link, mode, parameters) {
  const scene = outbound({ uav, parameters })
  scene.uav.setMode(mode)
  scene.world.inject({ vehicle: 'uav', ...LOST[link] })
  return modesOver(scene, 17).slice(1)
}

describe.each([
  [
    'Copter',
    COPTER,
    [
      ['station', 'AUTO', {}, []],
      ['station', 'AUTO', { FS_GCS_ENABLE: 1 }, ['RTL']],
      ['station', 'AUTO', { FS_GCS_ENABLE: 5 }, ['LAND']],
      ['station', 'AUTO', { FS_GCS_ENABLE: 1, FS_GCS_TIMEOUT: 30 }, []],
      ['station', 'AUTO', { FS_GCS_ENABLE: 1, SYSID_MYGCS: 250 }, []],
      ['station', 'AUTO', { FS_GCS_ENABLE: 1, FS_OPTIONS: 3 }, []],
      ['station', 'BRAKE', { FS_GCS_ENABLE: 1, FS_OPTIONS: 3 }, ['RTL']],
      ['station', 'BRAKE', { FS_GCS_ENABLE: 1 }, []],
      ['station', 'GUIDED', { FS_GCS_ENABLE: 1 }, ['RTL']],
      ['station', 'LAND', { FS_GCS_ENABLE: 1 }, ['RTL']],
      ['station', 'LAND', { FS_GCS_ENABLE: 1, FS_OPTIONS: 8 }, []],
      ['RC', 'AUTO', {}, ['RTL']],
      ['RC', 'AUTO', { FS_THR_ENABLE: 0 }, []],
      ['RC', 'AUTO', { FS_OPTIONS: 1 }, []],
      ['RC', 'GUIDED', { FS_OPTIONS: 1 }, ['RTL']],
      ['RC', 'GUIDED', { FS_OPTIONS: 4 }, []],
    ],
  ],
  [
    'QuadPlane',
    QUADPLANE,
    [
      ['station', 'LOITER', {}, []],
      ['station', 'AUTO', { FS_GCS_ENABL: 1 }, []],
      ['station', 'GUIDED', { FS_GCS_ENABL: 1 }, []],
      ['station', 'LOITER', { FS_GCS_ENABL: 1 }, ['RTL']],
      ['station', 'LOITER', { FS_GCS_ENABL: 3 }, []],
      ['station', 'QLOITER', { FS_GCS_ENABL: 1 }, ['QLAND']],
      ['station', 'AUTO', { FS_GCS_ENABL: 1, FS_LONG_ACTN: 1 }, ['RTL']],
      ['station', 'GUIDED', { FS_GCS_ENABL: 1, FS_LONG_ACTN: 1, Q_RTL_MODE: 3 }, ['QRTL']],
      ['RC', 'AUTO', {}, []],
      ['RC', 'AUTO', { FS_SHORT_ACTN: 1 }, ['CIRCLE', 'RTL']],
      ['RC', 'LOITER', {}, ['RTL']],
      ['RC', 'LOITER', { THR_FAILSAFE: 0 }, []],
      ['RC', 'QLOITER', {}, ['QLAND']],
    ],
  ],
  [
    'PX4',
    PX4_MULTIROTOR,
    [
      ['station', 'Hold', {}, []],
      ['station', 'Mission', { NAV_DLL_ACT: 2 }, ['Hold', 'Return']],
      ['station', 'Mission', { NAV_DLL_ACT: 2, COM_DL_LOSS_T: 30 }, []],
      ['station', 'Mission', { NAV_DLL_ACT: 2, COM_DLL_EXCEPT: 1 }, []],
      ['station', 'Hold', { NAV_DLL_ACT: 2, COM_DLL_EXCEPT: 1 }, ['Return']],
      ['station', 'Land', { NAV_DLL_ACT: 2 }, []],
      ['RC', 'Mission', {}, ['Hold', 'Return']],
      ['RC', 'Mission', { NAV_RCL_ACT: 3 }, ['Hold', 'Land']],
      ['RC', 'Mission', { COM_RCL_EXCEPT: 1 }, []],
      ['RC', 'Hold', { COM_RCL_EXCEPT: 1 }, ['Return']],
      ['RC', 'Hold', { COM_RCL_EXCEPT: 3 }, []],
      ['RC', 'Return', {}, []],
    ],
  ],
])('%s', (_, uav, rows) => {
  it.each(rows)('that loses the %s in %s, with %j, changes to %j', (link, mode, parameters, modes) => {
    expect(modesAfterLoss(uav, link, mode, parameters)).toEqual(modes)
  })
})

describe('a lost link', () => {
  it('leaves Copter hovering in BRAKE until it is empty, with the station failsafe off', () => {
    const scene = outbound({ uav: { ...COPTER, batteryWh: 15 } })
    scene.uav.setMode('BRAKE')
    scene.world.inject({ linkCut: true })
    landingPlace(scene)
    expect([scene.uav.mode, scene.uav.body.battery.fraction]).toEqual(['BRAKE', 0])
  })

  it('gives QuadPlane its mode back, if the RC signal returns before the long failsafe', () => {
    const scene = outbound({ uav: QUADPLANE, parameters: { FS_SHORT_ACTN: 1 } })
    scene.world.inject({ rcLost: true, forS: 4 })
    expect(modesOver(scene, 10)).toEqual(['AUTO', 'CIRCLE', 'AUTO'])
  })

  it('means nothing to a PX4 that was armed without RC', () => {
    expect(modesOver(outbound({ uav: PX4_MULTIROTOR, faults: [{ rcLost: true }] }), 10)).toEqual(['Mission'])
  })

  it.each([
    [1, 'HOLD'],
    [2, 'AUTO'],
  ])('leaves a rover with FS_GCS_ENABLE %i in %s', (FS_GCS_ENABLE, mode) => {
    const scene = new Scene()
    scene.ugv.set({ FS_GCS_ENABLE })
    scene.launch([waypoint(0, 500)], scene.ugv)
    scene.ugv.beat()
    scene.run(8)
    expect(scene.ugv.mode).toBe(mode)
  })
})

describe('at 100 times real time, the station failsafe', () => {
  function spedUp() {
    const scene = outbound({ parameters: { FS_GCS_ENABLE: 1 } })
    scene.uav.setMode('GUIDED')
    scene.world.setSpeedup(100)
    return scene
  }

  it('waits five real seconds for a station that is slow', () => {
    const scene = spedUp()
    scene.run(4.5)
    scene.uav.beat()
    scene.run(4.5)
    expect(scene.uav.texts).not.toContain('GCS Failsafe')
    scene.run(1)
    expect(scene.uav.texts).toContain('GCS Failsafe')
  })

  it('waits five simulated seconds on a link that is cut', () => {
    const scene = spedUp()
    scene.world.inject({ linkCut: true })
    expect(modesOver(scene, 10)).toEqual(['GUIDED', 'RTL'])
  })
})
