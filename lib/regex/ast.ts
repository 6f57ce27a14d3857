/** What `+`, `.` and braces mean differs between books and tools, so a course picks one notation. */
export const NOTATIONS = ['textbook', 'unix'] as const;

export type Notation = (typeof NOTATIONS)[number];

/** An expression's syntax tree. It is immutable, and subtrees may be shared. */
export type Regex =
  | { readonly type: 'empty' }
  | { readonly type: 'epsilon' }
  | { readonly type: 'symbol'; readonly symbol: string }
  /** Any one symbol of the alphabet that isn't listed: Σ, or a negated class. */
  | { readonly type: 'any'; readonly except: readonly string[] }
  /** Two or more items. A difference is its first item without all the others. */
  | {
      readonly type: 'union' | 'concat' | 'intersection' | 'difference';
      readonly items: readonly Regex[];
    }
  | {
      readonly type: 'star' | 'plus' | 'optional' | 'complement' | 'reverse';
      readonly item: Regex;
    }
  /** A power has `min` equal to `max`; `max` is null where there is no upper bound. */
  | {
      readonly type: 'repeat';
      readonly item: Regex;
      readonly min: number;
      readonly max: number | null;
    };

const NO_CHILDREN: readonly Regex[] = [];

export function childrenOf(regex: Regex): readonly Regex[] {
  switch (regex.type) {
    case 'symbol':
    case 'epsilon':
    case 'empty':
    case 'any':
      return NO_CHILDREN;
    case 'concat':
    case 'union':
    case 'intersection':
    case 'difference':
      return regex.items;
    default:
      return [regex.item];
  }
}

export function withChildren(node: Regex, children: Regex[]): Regex {
  if ('items' in node) return { ...node, items: children };
  return 'item' in node ? { ...node, item: children[0] } : node;
}

interface Frame<Value> {
  readonly node: Regex;
  readonly children: readonly Regex[];
  readonly values: Value[];
  readonly parent: Frame<Value> | null;
  done: number;
}

function frameFor<Value>(node: Regex, parent: Frame<Value> | null): Frame<Value> {
  const children = childrenOf(node);
  return { node, children, values: new Array<Value>(children.length), parent, done: 0 };
}

/**
 * Computes a value for each node from those of its children, left to right, without recursion.
 * A shared subtree is visited once for each place where it stands.
 */
export function foldRegex<Value>(
  root: Regex,
  combine: (node: Regex, children: Value[]) => Value,
): Value {
  const none = new Array<Value>(0);
  for (let frame = frameFor<Value>(root, null); ;) {
    if (frame.done < frame.children.length) {
      const child = frame.children[frame.done];
      if (child.type === 'symbol') frame.values[frame.done++] = combine(child, none);
      else frame = frameFor(child, frame);
      continue;
    }
    const value = combine(frame.node, frame.values);
    if (!frame.parent) return value;
    frame = frame.parent;
    frame.values[frame.done++] = value;
  }
}
