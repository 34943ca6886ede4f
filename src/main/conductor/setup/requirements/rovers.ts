import { IGNORED_IN } from './px4'
import { oneOf, withBits, type Requirement, type Situation } from './requirement'

const common = { check: 'Link failsafes', verdict: 'warn' } as const
const LINK_LOSS = 'A break in the link would stop the UGV short of the rendezvous.'
const RC_LOSS = 'Losing its RC signal would stop the UGV short of the rendezvous.'

export function arduPilotRover(): Requirement[] {
  const [off, driveOnInAuto] = [0, 2]
  const [nothing, hold] = [0, 2]
  return [
    { ...common, name: 'FS_GCS_ENABLE', why: LINK_LOSS, ...oneOf(driveOnInAuto, off) },
    { ...common, name: 'FS_THR_ENABLE', why: RC_LOSS, ...oneOf(driveOnInAuto, off) },
    {
      ...common,
      name: 'FS_ACTION',
      why: 'A failsafe could drive the UGV away across country.',
      ...oneOf(hold, nothing),
    },
  ]
}

export function px4Rover({ has, valueOf }: Situation): Requirement[] {
  const [off, hold] = [0, 1]
  if (!has('COM_DLL_EXCEPT')) return [{ ...common, name: 'NAV_DLL_ACT', why: LINK_LOSS, to: off }]
  const ignoredIn = IGNORED_IN.mission | IGNORED_IN.hold
  return [
    { ...common, name: 'COM_DLL_EXCEPT', why: LINK_LOSS, ...withBits(valueOf('COM_DLL_EXCEPT'), ignoredIn) },
    // With this off and RC loss ignored, PX4 returns home from a finished mission once the link is lost.
    {
      ...common,
      name: 'NAV_DLL_ACT',
      why: 'With the link lost, the UGV could drive away from the rendezvous.',
      to: hold,
    },
    { ...common, name: 'COM_RCL_EXCEPT', why: RC_LOSS, ...withBits(valueOf('COM_RCL_EXCEPT'), ignoredIn) },
  ]
}
