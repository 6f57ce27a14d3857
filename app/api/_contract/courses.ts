import { z } from 'zod';
import { Notation } from '@/lib/server/generated/enums';
import { ENCODINGS } from '@/lib/server/people-limits';
import { PERSON_FIELDS, SKIP_REASONS } from '@/lib/server/rosters/person';
import type { Operation } from './operation';
import { dryRun, id, noQuery, role } from './values';

const optionalText = z.string().nullable();

export const rosterEntry = z.object({
  firstName: z.string(),
  lastName: z.string(),
  email: optionalText,
  username: optionalText,
  studentNumber: optionalText,
  platformId: optionalText,
  section: optionalText,
});

const course = z.object({
  id,
  title: z.string(),
  role: role.describe('The caller’s.'),
  notation: z.enum(Notation),
  timeZone: z.string(),
});

const person = z.object({
  id: id.describe('The account’s once they have joined; until then, that of their place.'),
  name: z.string(),
  email: optionalText,
  role,
  joined: z.boolean(),
  roster: rosterEntry.nullable().describe('What an imported roster says of them.'),
});

const line = z.object({ line: z.int(), person: rosterEntry });
const difference = z.object({ field: z.enum(PERSON_FIELDS), from: optionalText, to: optionalText });
const skipped = z.object({
  line: z.int(),
  text: z.string(),
  code: z.enum(SKIP_REASONS),
  reason: z.string(),
});

export const operations = {
  listCourses: {
    method: 'get',
    path: '/api/v1/courses',
    summary: 'The caller’s courses',
    access: 'any account',
    query: noQuery,
    response: z.object({ courses: z.array(course) }),
  },
  getRoster: {
    method: 'get',
    path: '/api/v1/courses/{id}/roster',
    summary: 'The members, and those who have yet to join',
    access: 'staff',
    query: noQuery,
    response: z.object({ people: z.array(person) }),
  },
  importRoster: {
    method: 'post',
    path: '/api/v1/courses/{id}/roster',
    summary: 'Adds and updates people from a table or a list. It removes nobody, and sends no mail',
    access: 'instructors',
    query: z.strictObject({
      dryRun,
      role: role.default('student'),
      encoding: z.enum(ENCODINGS).optional().describe('For a file that tells none.'),
    }),
    body: { 'text/csv': z.string(), 'text/plain': z.string() },
    response: z.object({
      dryRun: z.boolean(),
      added: z.array(line),
      changed: z.array(line.extend({ differences: z.array(difference) })),
      skipped: z.array(skipped),
      unchanged: z.int(),
      absent: z.array(z.string()).describe('Who has that role and is not in the file. They stay.'),
      unreadColumns: z.array(z.string()),
      encodingGuessed: z.boolean(),
    }),
  },
} satisfies Record<string, Operation>;
