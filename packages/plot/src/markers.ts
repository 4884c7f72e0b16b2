/** The outline of a marker, as its corners in pixels from its centre. */
export type Marker = readonly (readonly [number, number])[];

/** A regular polygon with a corner at `turn` of a full turn from the top. With `inner`, every other corner is dented. */
function polygon(corners: number, radius: number, turn = 0, inner = radius): Marker {
  return Array.from({ length: corners }, (_, i) => {
    const [angle, reach] = [2 * Math.PI * (turn + i / corners), i % 2 === 0 ? radius : inner];
    return [reach * Math.sin(angle), -reach * Math.cos(angle)];
  });
}

/** Circle, square, triangle, diamond, upturned triangle, star and cross. A legend draws them too, which Plot's cannot. */
export const MARKERS: readonly Marker[] = [
  polygon(16, 3.3),
  polygon(4, 4, 1 / 8),
  polygon(3, 4.4),
  polygon(4, 4.2),
  polygon(3, 4.4, 1 / 2),
  polygon(10, 4.8, 0, 2),
  polygon(8, 5, 1 / 8, 1.2),
];

/** Two thin strokes that reach beyond any marker, and call attention to its point. */
export const CROSS: Marker = polygon(8, 7.5, 1 / 8, 0.2);

/** The `d` of a path that draws the marker at each of the points. */
export function markerPath(marker: Marker, points: readonly (readonly [number, number])[]): string {
  const outline = ([x, y]: readonly [number, number]): string =>
    marker.map(([dx, dy]) => `${(x + dx).toFixed(2)},${(y + dy).toFixed(2)}`).join('L');
  return points.map((point) => `M${outline(point)}Z`).join('');
}

/** The `d` of an error bar. Its caps are wider than a marker, which would otherwise hide a short one. */
export function errorBarPath(x: number, low: number, high: number): string {
  return `M${x},${low}V${high}M${x - 5},${low}h10M${x - 5},${high}h10`;
}
