import { ref, shallowRef, watch } from 'vue'
import type { Voice } from './announcer'
import { chime } from './chime'

const KEY = 'muted'

export const muted = ref(localStorage.getItem(KEY) === 'true')

/** Only a voice on this computer: the others send the text over the network, which a field does not have. */
export const localVoice = shallowRef<SpeechSynthesisVoice>()

function findVoice(): void {
  const voices = speechSynthesis.getVoices().filter(({ localService, lang }) => localService && lang.startsWith('en'))
  localVoice.value = voices.find((voice) => voice.default) ?? voices.at(0)
}

export const systemVoice: Voice = {
  say(text) {
    if (muted.value) return
    if (!localVoice.value) return chime()
    const utterance = new SpeechSynthesisUtterance(text.replace(/\b(UAV|UGV)\b/g, (word) => [...word].join(' ')))
    utterance.voice = localVoice.value
    speechSynthesis.speak(utterance)
  },
  hush: () => speechSynthesis.cancel(),
}

speechSynthesis.addEventListener('voiceschanged', findVoice)
findVoice()
watch(muted, (isMuted) => {
  localStorage.setItem(KEY, String(isMuted))
  if (isMuted) systemVoice.hush()
})
