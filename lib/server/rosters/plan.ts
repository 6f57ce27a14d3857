import type { Role } from '../generated/enums';
import { skip } from './cells';
import { roleNamed } from './columns';
import { fullName, labelOf, PERSON_FIELDS, type Entry, type Person, type Skipped } from './person';

export interface KnownPlace extends Person {
  id: string;
}

export interface Change extends Entry {
  id: string;
  differences: { field: keyof Person; from: string | null; to: string | null }[];
}

export interface Plan {
  added: Entry[];
  changed: Change[];
  /** How many places the roster repeats as they are. */
  unchanged: number;
  skipped: Skipped[];
  /** The ids of the places that no line speaks for. */
  absent: Set<string>;
}

const KEYS = ['email', 'username', 'studentNumber', 'platformId'] as const;

/** A place, or a person whom an earlier line adds. `line` is the line that has spoken for it. */
interface Slot {
  id?: string;
  person: Person;
  line?: number;
}

const keysOf = (person: Person) =>
  KEYS.flatMap((key) => (person[key] ? [`${key} ${person[key].toLowerCase()}`] : []));

const nameOf = (person: Person) => fullName(person).toLowerCase();

class Directory {
  private readonly byKey = new Map<string, Slot>();
  private readonly byName = new Map<string, Slot[]>();

  add(slot: Slot): void {
    for (const key of keysOf(slot.person)) this.byKey.set(key, slot);
    const namesakes = this.byName.get(nameOf(slot.person)) ?? [];
    if (namesakes.at(-1) !== slot) namesakes.push(slot);
    this.byName.set(nameOf(slot.person), namesakes);
  }

  /** Names decide only where one side has no id, since two students may share one. */
  matches(person: Person): Slot[] {
    const keys = keysOf(person);
    const known = new Set(keys.flatMap((key) => this.byKey.get(key) ?? []));
    if (known.size > 0) return [...known];
    const namesakes = (nameOf(person) && this.byName.get(nameOf(person))) || [];
    const withoutIds = namesakes.filter((slot) => KEYS.every((key) => !slot.person[key]));
    if (keys.length > 0) return withoutIds.filter((slot) => slot.line === undefined);
    return withoutIds.length > 0 ? withoutIds : namesakes;
  }
}

/** What a roster leaves out stays, as do the zeros that a spreadsheet has dropped from an id. */
function merged(known: Person, given: Person): Person {
  const idOf = (key: (typeof KEYS)[number]) =>
    known[key]?.replace(/^0+/, '') === given[key] ? known[key] : (given[key] ?? known[key]);
  const { firstName, lastName } =
    fullName(given) && fullName(given) !== fullName(known) ? given : known;
  const isOnlyUsername = given.email === given.username?.toLowerCase();
  return {
    firstName,
    lastName,
    email: isOnlyUsername ? (known.email ?? given.email) : idOf('email'),
    username: idOf('username'),
    studentNumber: idOf('studentNumber'),
    platformId: idOf('platformId'),
    section: given.section ?? known.section,
  };
}

/** A new name, or a new id, is a correction. Both at once are another person. */
function isSomeoneElse(known: Person, next: Person): boolean {
  const differs = (key: (typeof KEYS)[number]) => known[key] !== null && known[key] !== next[key];
  return nameOf(known) !== '' && nameOf(known) !== nameOf(next) && KEYS.some(differs);
}

function objection({ line, person }: Entry, matches: Slot[]): Skipped | undefined {
  if (matches.length === 0) return undefined;
  const [slot] = matches;
  if (matches.length > 1 || isSomeoneElse(slot.person, merged(slot.person, person))) {
    const others = matches.slice(0, 3).map((match) => labelOf(match.person));
    return skip(line, labelOf(person), 'conflict', others.join('; '));
  }
  if (slot.line === undefined) return undefined;
  return skip(line, labelOf(person), 'repeated', String(slot.line));
}

/** What importing the entries in that role would do to the places. Nobody is ever removed. */
export function planImport(entries: Entry[], places: KnownPlace[], role: Role): Plan {
  const absent = new Set(places.map(({ id }) => id));
  const plan: Plan = { added: [], changed: [], unchanged: 0, skipped: [], absent };
  const directory = new Directory();
  for (const { id, ...person } of places) directory.add({ id, person });
  for (const entry of entries) {
    const { line } = entry;
    const matches = directory.matches(entry.person);
    for (const { id } of matches) if (id) absent.delete(id);
    const skipped =
      entry.role && roleNamed(entry.role) !== role
        ? skip(line, labelOf(entry.person), 'other-role', entry.role)
        : objection(entry, matches);
    if (skipped) {
      plan.skipped.push(skipped);
      continue;
    }
    const slot = matches.at(0) ?? { person: entry.person };
    const known = slot.person;
    const person = merged(known, entry.person);
    const differences = PERSON_FIELDS.filter((field) => known[field] !== person[field]).map(
      (field) => ({
        field,
        from: known[field],
        to: person[field],
      }),
    );
    if (!slot.id) plan.added.push({ line, person });
    else if (differences.length === 0) plan.unchanged++;
    else plan.changed.push({ id: slot.id, line, person, differences });
    directory.add(Object.assign(slot, { person, line }));
  }
  return plan;
}
