import { takeoffOf } from '@shared/plan/plan'
import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { abovePlanGround } from '../globe/ground'
import { useGlobe } from '../globe/store'
import { useWorkspace } from './workspace'

/** The part of the plan that the panel, the globe and the timeline are all showing. */
export const useFocus = defineStore('focus', () => {
  const workspace = useWorkspace()
  const globe = useGlobe()
  const sortie = ref<number>()
  const timeS = ref(0)

  /** Choosing the chosen sortie lets go of it. */
  function toggleSortie(index: number): void {
    sortie.value = sortie.value === index ? undefined : index
    if (workspace.plan && sortie.value !== undefined) timeS.value = takeoffOf(workspace.plan.sorties[index]).timeS
  }

  /** Fills the globe with the chosen sortie, or else with them all. */
  function zoomToChoice(): void {
    const { plan, project } = workspace
    if (!plan || !project) return
    const sorties = sortie.value === undefined ? plan.sorties : [plan.sorties[sortie.value]]
    const points = sorties.flatMap(({ legs }) => legs.flatMap((leg) => leg.points))
    globe.fit(points.map(abovePlanGround(plan, project.site.terrain)))
  }

  watch(
    () => workspace.plan,
    () => {
      sortie.value = undefined
      timeS.value = 0
    },
    { flush: 'sync' },
  )

  return { sortie, timeS, toggleSortie, zoomToChoice }
})
