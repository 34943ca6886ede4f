// What goes wrong, where it is the same on every firmware.

export const NO_FENCE = 'The fence round each sortie and its no-fly zones would not be enforced.'
export const NO_BREACH_RETURN = 'A breach of the fence would not bring the aircraft to the rendezvous.'
export const LOW_CEILING = "The autopilot's own ceiling is too low for the plan and its returns."
export const NO_RETURN = 'With the station gone, a low battery would not bring the aircraft to the rendezvous.'
export const NO_LANDING = 'A nearly empty battery would not make the aircraft land.'
export const HOME_WINS = 'A failsafe could return to the take-off point, which the UGV has left.'
export const OFF_HEIGHT = 'A return would not keep to the height that was found to be clear.'
export const HARD_LANDING = 'It would meet ground that is higher than its take-off point before it had slowed down.'
export const HOVERS_ON = 'A return would end in the air, and not with a landing.'
export const WAITS_UNTIL_EMPTY =
  'With the link lost during a pause, it would wait in the air until its battery ran low.'
export const LEAVES_ROUTE = 'A lost link or RC signal would take it off its route, in a straight line.'
export const SLOW_TO_NOTICE = 'It would be slow to notice that the link is lost.'
export const NO_CAMERA = 'No camera is set up on the autopilot, so it may take no photos.'
export const UNSEEN_PRECISION_LANDING =
  'This firmware does not show whether it is set up. Without it, the deck is found only as well as GPS allows.'

export const LONGEST_LINK_TIMEOUT_S = 30
