// An edge is right if it describes the paths between its ends that pass only removed states.
import type { Automaton } from '../../../automata/automaton';
import { deadStates, unreachableStates } from '../../../automata/constructions/inspect';
import type { Regex } from '../../../regex/ast';
import { detour, NOTHING, type Judge } from '../shared/expression-judge';
import { pathLanguage } from '../shared/paths';
import { hint, type Step } from '../shared/steps';
import { edgeName, type Removal } from './answer';
import { firstLabel } from './statement';

const orEmptyWord = (item: Regex): Regex => ({ type: 'optional', item });

/** Follows one elimination, removal by removal. */
export class Marker {
  /** The states on a path from start to end. Others may be dropped without a word. */
  private readonly useful: string[];
  private readonly removed: string[] = [];
  /** The student's latest labels, by their two ends. */
  private readonly labels = new Map<string, Regex>();

  constructor(
    private readonly gnfa: Automaton,
    private readonly judge: Judge,
  ) {
    const useless = [...unreachableStates(gnfa), ...deadStates(gnfa)];
    this.useful = gnfa.states.filter((state) => !useless.includes(state));
  }

  get statesToRemove(): string[] {
    const staying = [...this.gnfa.start, ...this.gnfa.accept, ...this.removed];
    return this.useful.filter((state) => !staying.includes(state));
  }

  label(from: string, to: string): Regex {
    return this.labels.get(JSON.stringify([from, to])) ?? firstLabel(this.gnfa, from, to);
  }

  /** One step for each edge that the student wrote, or should have written. */
  remove(removal: Removal): Step[] {
    this.removed.push(removal.state);
    const left = this.gnfa.states.filter((state) => !this.removed.includes(state));
    const steps = left.flatMap((from) => left.flatMap((to) => this.edge(from, to, removal)));
    for (const { from, to, cell } of removal.edges) {
      this.labels.set(JSON.stringify([from, to]), cell.regex ?? NOTHING);
    }
    return steps;
  }

  private edge(from: string, to: string, { at, state, edges }: Removal): Step[] {
    const { judge, removed } = this;
    const written = edges.find((edge) => edge.from === from && edge.to === to)?.cell;
    const isNeeded = [from, to].every((end) => this.useful.includes(end));
    if (!written && !isNeeded) return [];

    // A loop is only ever used under a star, where ε makes no difference.
    const hasEmptyWord = from === to;
    const loose = (regex: Regex) => (hasEmptyWord ? orEmptyWord(regex) : regex);
    const paths = (via: string[]) =>
      pathLanguage(this.gnfa, { from, to, via, hasEmptyWord }, judge);
    const language = paths(removed);
    const isChanged = !judge.areEqual(language, paths(removed.slice(0, -1)));
    const before = this.label(from, to);
    const cell = written ?? { at, name: edgeName(from, to, state) };
    const about = { states: [...new Set([from, to])], isFree: !isChanged || !isNeeded };
    if (!written?.regex) {
      const isMissing = isChanged && !judge.areEqual(loose(before), language);
      return isMissing ? [{ at, name: cell.name, ...about, status: 'blank' }] : [];
    }

    const regex = loose(written.regex);
    const meaning = {
      key: 'elimination.meaning',
      values: { from, to, removed: removed.join(', ') },
    } as const;
    const step = { ...judge.step({ ...cell, regex }, { language, meaning }), ...about };
    if (step.status === 'right') return [step];
    const [entering, loop] = [this.label(from, state), this.label(state, state)];
    if (judge.areEqual(regex, loose(detour(before, entering, loop, this.label(state, to))))) {
      const isFree = about.isFree || judge.areEqual(regex, loose(before));
      return [{ ...step, status: 'carried', isFree }];
    }
    const values = { from, to, removed: state };
    const rule = hint('rule', { key: 'elimination.hint', values });
    return [{ ...step, explain: () => [...(step.explain?.() ?? []), ...rule] }];
  }
}
