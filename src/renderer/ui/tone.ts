/** Each but `neutral` has a colour of its name in tokens.css. */
export type Tone = 'neutral' | 'good' | 'warning' | 'danger'
