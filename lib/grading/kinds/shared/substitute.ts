import { foldRegex, withChildren, type Regex } from '../../../regex/ast';

/** Puts expressions in the place of variables. */
export function substitute(regex: Regex, values: ReadonlyMap<string, Regex>): Regex {
  return foldRegex<Regex>(regex, (node, children) =>
    node.type === 'symbol' ? (values.get(node.symbol) ?? node) : withChildren(node, children),
  );
}
