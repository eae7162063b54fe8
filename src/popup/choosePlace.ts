/** A stretch of the window, in pixels from its top. */
export interface Span {
  top: number;
  bottom: number;
}

export interface Place {
  side: 'below' | 'above';
  /** The most that the popup may take. */
  height: number;
  /** How far it stands off from its anchor. It is negative where it lies over it. */
  offset: number;
}

/** With less room than this, a popup lies over its anchor: else it could show nothing whole. */
const LEAST_HEIGHT = 72;

/** Where a popup that wants `wanted` pixels goes, so that all of it is inside `visible`. */
export function choosePlace(anchor: Span, visible: Span, wanted: number): Place {
  const below = visible.bottom - anchor.bottom;
  const above = anchor.top - visible.top;
  const side = wanted > below && above > below ? 'above' : 'below';
  const room = side === 'below' ? below : above;
  const whole = visible.bottom - visible.top;
  const height = Math.min(wanted, Math.max(room, LEAST_HEIGHT), whole);
  // There is more room than is visible where the anchor is not, as under a phone's keyboard.
  return { side, height, offset: room > whole ? room - whole : Math.min(room - height, 0) };
}
