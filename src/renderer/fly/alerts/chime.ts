const NOTES_HZ = [880, 660]
const NOTE_S = 0.16
const LOUDNESS = 0.3

let audio: AudioContext | undefined
let quietAtS = 0

/** Two notes that make the operator look at the screen. Alerts that come together share them. */
export function chime(): void {
  audio ??= new AudioContext()
  // A browser keeps a page silent until its first click.
  if (audio.state === 'suspended') void audio.resume()
  if (audio.currentTime < quietAtS) return
  const oscillator = new OscillatorNode(audio)
  const startS = audio.currentTime
  NOTES_HZ.forEach((hz, index) => oscillator.frequency.setValueAtTime(hz, startS + index * NOTE_S))
  quietAtS = startS + NOTES_HZ.length * NOTE_S
  oscillator.connect(new GainNode(audio, { gain: LOUDNESS })).connect(audio.destination)
  oscillator.start(startS)
  oscillator.stop(quietAtS)
}
