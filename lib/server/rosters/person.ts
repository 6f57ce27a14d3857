/** What a roster says of one person. Ids are text, since their leading zeros count. */
export interface Person {
  firstName: string;
  lastName: string;
  email: string | null;
  username: string | null;
  studentNumber: string | null;
  platformId: string | null;
  section: string | null;
}

export const PERSON_FIELDS = [
  'firstName',
  'lastName',
  'email',
  'username',
  'studentNumber',
  'platformId',
  'section',
] as const satisfies (keyof Person)[];

export const SKIP_REASONS = [
  'nobody',
  'test-student',
  'unclear',
  'bad-address',
  'rounded-id',
  'too-long',
  'other-role',
  'repeated',
  'conflict',
] as const;

export type SkipReason = (typeof SKIP_REASONS)[number];

export interface Entry {
  line: number;
  person: Person;
  /** The roster's own word for the person's role, where it has one. */
  role?: string;
}

export interface Skipped {
  line: number;
  /** The start of the line, to know it by. */
  text: string;
  reason: SkipReason;
  /** The value, the line or the person that the reason speaks of. */
  detail?: string;
}

export const fullName = ({ firstName, lastName }: Pick<Person, 'firstName' | 'lastName'>) =>
  `${firstName} ${lastName}`.trim();

/** What to call a person, whose name a roster need not give. */
export const labelOf = (person: Person) =>
  fullName(person) ||
  (person.email ?? person.username ?? person.studentNumber ?? person.platformId ?? '');
