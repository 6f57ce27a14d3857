import { simplifyRegex } from '@/lib/constructions';
import { foldRegex, withChildren, type Regex } from '@/lib/regex/ast';
import { printRegex } from '@/lib/regex/print';

/** Simplifies from the leaves up, and lists each subexpression that this changes. */
export function simplifyStepwise(given: Regex) {
  const rewrites: [Regex, Regex][] = [];
  const regex = foldRegex<Regex>(given, (node, children) => {
    if (children.length === 0) return node;
    const before = withChildren(node, children);
    const after = simplifyRegex(before);
    if (printRegex(before) !== printRegex(after)) rewrites.push([before, after]);
    return after;
  });
  return { regex, rewrites };
}
