// What can be done to a tree in the making. Each function gives a new tree.

/**
 * A tree over a word's letters. An empty label is left to the parser, and so is the inside of a leaf without a lemma.
 * @typedef {{ label: string, lemma: string, start: number, end: number, children: Piece[] }} Piece
 */

/**
 * @param {Piece} piece
 * @returns {Piece[]}
 */
export const nodesOf = (piece) => [piece, ...piece.children.flatMap(nodesOf)];

/** @param {Piece} piece */
export const cutsOf = (piece) => piece.children.slice(1).map((child) => child.start);

/**
 * For each cut, how many stand above it.
 * @param {Piece} piece
 * @returns {[place: number, depth: number][]}
 */
export function depthsOfCuts(piece, depth = 0) {
  const below = piece.children.length > 1 ? depth + 1 : depth;
  return [
    ...piece.children.flatMap((child) => depthsOfCuts(child, below)),
    ...cutsOf(piece).map((place) => /** @type {[number, number]} */ ([place, depth])),
  ];
}

/**
 * Cuts the leaf that holds this place. If there is a cut already, the node that has it is opened again.
 * @param {Piece} piece
 * @param {number} place
 * @returns {Piece}
 */
export function toggleCut(piece, place) {
  const { start, end, children } = piece;
  if (place <= start || place >= end) return piece;
  if (cutsOf(piece).includes(place)) return { ...piece, lemma: "", children: [] };
  if (children.length) return { ...piece, children: children.map((child) => toggleCut(child, place)) };
  const blank = { label: "", lemma: "", children: [] };
  return { ...piece, children: [{ ...blank, start, end: place }, { ...blank, start: place, end }] };
}

/**
 * Puts what `edit` makes of a node in its place. The path gives the child to take at each level.
 * @param {Piece} piece
 * @param {number[]} path
 * @param {(node: Piece) => Piece | Piece[]} edit
 * @returns {Piece[]}
 */
export function replace(piece, path, edit) {
  if (path.length === 0) return [edit(piece)].flat();
  const [index, ...rest] = path;
  return [{ ...piece, children: piece.children.toSpliced(index, 1, ...replace(piece.children[index], rest, edit)) }];
}
