/** The cases of `area`, declared once. */
export const areas = {
  circle: ({ radius }) => 3 * radius * radius,
  square: ({ side }) => side * side,
  box: ({ width, height }) => width * height,
  line: () => 0,
  dot: () => 1,
};
