import { cheapest } from './cheapest';
import {
  boxAround,
  distance,
  pointAt,
  traceMeetsBox,
  type Box,
  type Curve,
  type Point,
} from './geometry';
import type { Obstacles } from './obstacles';
import type { Route } from './routes';
import type { TextBlock } from './typeset';

/** Its point is the centre of the text. */
export interface Label extends Point, TextBlock {
  /** Where on its curve it hangs, from 0 to 1. */
  along: number;
  /** Where it lies from there: each of x and y is -1, 0 or 1. */
  side: Point;
}

const LABEL_GAP = 3;
/** How far a sloping line may rise into the gap before the label steps aside diagonally. */
const TOLERATED_RISE = 2;
const PLACES = [0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75, 0.17, 0.83, 0.1].flatMap((along) => [
  { along, outside: true },
  { along, outside: false },
]);

export const boxOf = (label: Label, margin = 0): Box =>
  boxAround(label, label.width + 2 * margin, label.height + 2 * margin);

/** The label at `along`, to the left of someone who walks the curve, or else to the right. */
export function labelBeside(curve: Curve, text: TextBlock, along: number, left: boolean): Label {
  const { lines, width, height } = text;
  const [behind, ahead] = [pointAt(curve, along - 0.01), pointAt(curve, along + 0.01)];
  const hand = left ? 1 : -1;
  const [nx, ny] = [hand * (ahead.y - behind.y), hand * (behind.x - ahead.x)];
  const level = Math.abs(nx) * width < 2 * TOLERATED_RISE * Math.abs(ny);
  const plumb = !level && Math.abs(ny) * height < 2 * TOLERATED_RISE * Math.abs(nx);
  const side = { x: level ? 0 : Math.sign(nx), y: plumb ? 0 : Math.sign(ny) };
  const gap = level || plumb ? LABEL_GAP : LABEL_GAP / 3;
  const { x, y } = pointAt(curve, along);
  return {
    lines,
    width,
    height,
    along,
    side,
    x: x + side.x * (width / 2 + gap),
    y: y + side.y * (height / 2 + gap),
  };
}

/** Prefers the middle of the edge, and the outside of a curve or the top of a straight line. */
export function labelRoute({ curve, trace, bend, link }: Route, obstacles: Obstacles): Label {
  const [start, , , end] = curve;
  const outsideIsLeft = bend === 0 ? end.x - start.x > -distance(start, end) / 1000 : bend > 0;
  const labelAt = ({ along, outside }: (typeof PLACES)[number]) =>
    labelBeside(curve, link.text, along, outside === outsideIsLeft);
  const place = cheapest(PLACES, (place, bound) => {
    const distaste = Math.abs(place.along - 0.5) / 2 + (place.outside ? 0 : bend ? 0.12 : 0.02);
    if (distaste >= bound) return bound;
    const label = labelAt(place);
    // A label close to another edge could be taken for that edge's.
    const nearby = obstacles.costOf(boxOf(label, 6), 3, trace);
    const cost = distaste + Math.min(nearby, 3) / 4;
    if (nearby === 0) return cost + Number(traceMeetsBox(trace, boxOf(label)));
    return cost >= bound ? bound : cost + obstacles.costOf(boxOf(label), bound - cost);
  });
  return labelAt(place);
}
