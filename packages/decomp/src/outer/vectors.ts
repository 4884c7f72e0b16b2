// The hot loops of the outer optimizers. They work in place on typed arrays, since a new matrix for each update would
// cost more than the function that is maximised. A square matrix is a list of its rows.

/** The inner product. */
export function dot(left: Float64Array, right: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < left.length; i++) sum += left[i] * right[i];
  return sum;
}

/** The Euclidean length. */
export const norm = (vector: Float64Array): number => Math.sqrt(dot(vector, vector));

/** Adds `factor · direction` to a vector, and returns that vector. */
export function addTo(vector: Float64Array, factor: number, direction: Float64Array): Float64Array {
  for (let i = 0; i < vector.length; i++) vector[i] += factor * direction[i];
  return vector;
}

/** `from + step · direction`, as a new vector. */
export const along = (from: Float64Array, step: number, direction: Float64Array): Float64Array =>
  addTo(from.slice(), step, direction);

/** The identity matrix times a number. */
export const diagonal = (size: number, entry: number): Float64Array[] =>
  Array.from({ length: size }, (_, i) => new Float64Array(size).fill(entry, i, i + 1));

/** `matrix · vector`. */
export function times(matrix: readonly Float64Array[], vector: Float64Array): Float64Array {
  const product = new Float64Array(matrix.length);
  for (let i = 0; i < matrix.length; i++) product[i] = dot(matrix[i], vector);
  return product;
}
