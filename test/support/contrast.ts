/** WCAG's contrast ratio of two CSS colours, the first painted over the second. */
export function contrast(front, back) {
  const canvas = document.createElement('canvas').getContext('2d');
  const [dark, light] = [back, front]
    .map((colour) => {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
      const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data].map((byte) =>
        byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
      );
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    })
    .sort((a, b) => a - b);
  return light / dark;
}
