// A platform's people on a course's roster. All of this runs within `changePeople`.
import type { PersonClaims } from '../claims';
import type { Transaction } from '../database';
import type { Role, RosterPlace } from '../generated/client';
import { claimPlaces } from '../places';
import { refusedLaunch } from './faults';

export interface Member extends PersonClaims {
  subject: string;
  role: Role;
  studentNumber: string;
}

async function isLastInstructor(transaction: Transaction, courseId: string, userId: string) {
  const where = { courseId, role: 'instructor', userId: { not: userId } } as const;
  return (await transaction.membership.count({ where })) === 0;
}

/** An address takes only a place that nobody holds, since platforms don't say who has proved theirs. */
async function openPlaceFor(transaction: Transaction, courseId: string, member: Member) {
  const { subject, role, name, given_name, family_name, email, studentNumber } = member;
  const listed = email && (await transaction.rosterPlace.findFirst({ where: { courseId, email } }));
  if (listed && listed.role === role && !listed.userId && !listed.ltiSubject) return listed;
  const isFree = email && !listed;
  return transaction.rosterPlace.create({
    data: {
      courseId,
      role,
      firstName: family_name ? given_name : '',
      lastName: family_name || name || given_name || (isFree ? '' : subject),
      email: isFree ? email : null,
      studentNumber: studentNumber || null,
    },
  });
}

type Source = 'launchRole' | 'listedRole';

/** At first the higher of the two roles holds. From then on, each change in the platform does. */
async function bind(
  transaction: Transaction,
  place: RosterPlace,
  { subject, role }: Member,
  source: Source,
  userId = place.userId,
) {
  const { id, courseId } = place;
  const former = place[source];
  const hasChanged = former !== null && former !== role;
  const isNews = hasChanged || ![place.launchRole, place.listedRole].includes(role);
  // The last instructor's change waits until there is another.
  const waits = hasChanged && userId && (await isLastInstructor(transaction, courseId, userId));
  await transaction.rosterPlace.update({
    where: { id },
    data: { ltiSubject: subject, [source]: waits ? former : role, role: isNews ? role : undefined },
  });
  if (!userId) return;
  if (hasChanged && !waits) {
    await transaction.membership.updateMany({ where: { courseId, userId }, data: { role } });
  }
  await claimPlaces(transaction, [{ placeId: id, userId }]);
  const membership = await transaction.membership.findFirstOrThrow({ where: { courseId, userId } });
  await transaction.rosterPlace.update({ where: { id }, data: { role: membership.role } });
  if (place.userId && place.ltiSubject) return;
  // A platform may have dropped the scores of someone who had left.
  const where = { userId, link: { courseId }, sentJson: { not: null } };
  await transaction.ltiScore.updateMany({ where, data: { sentJson: '' } });
}

/**
 * One person has one account in a course and the other way round: else a second account would
 * have fresh attempts, and one account's work could be sent as two people's.
 */
export async function enrolAccount(
  transaction: Transaction,
  courseId: string,
  member: Member,
  userId: string,
  source: Source = 'launchRole',
): Promise<void> {
  const places = await transaction.rosterPlace.findMany({
    where: { courseId, OR: [{ userId }, { ltiSubject: member.subject }] },
  });
  const own = places.find((place) => place.userId === userId);
  const other = places.find((place) => place !== own);
  if (other?.userId) throw refusedLaunch('otherAccount');
  if (own?.ltiSubject && own.ltiSubject !== member.subject) throw refusedLaunch('otherPerson');
  if (own && other) await transaction.rosterPlace.delete({ where: { id: other.id } });
  const place = own ?? other ?? (await openPlaceFor(transaction, courseId, member));
  await bind(transaction, place, member, source, userId);
}

/** For a sync. Whoever has no account yet gets an open place. */
export async function enrolListed(
  transaction: Transaction,
  { courseId, issuer }: { courseId: string; issuer: string },
  member: Member,
): Promise<void> {
  const { subject } = member;
  const known = await transaction.rosterPlace.findFirst({
    where: { courseId, ltiSubject: subject },
  });
  if (!known?.userId) {
    const identities = { some: { kind: 'lti', issuer, subject } } as const;
    const places = { none: { courseId, ltiSubject: { not: null } } };
    const owner = await transaction.user.findFirst({ where: { identities, places } });
    if (owner) return enrolAccount(transaction, courseId, member, owner.id, 'listedRole');
  }
  const place = known ?? (await openPlaceFor(transaction, courseId, member));
  await bind(transaction, place, member, 'listedRole');
}

/** Submissions stay, and count again if the person returns. */
export async function dropPlace(transaction: Transaction, placeId: string): Promise<void> {
  const place = await transaction.rosterPlace.findUnique({ where: { id: placeId } });
  if (!place) return;
  const { courseId, userId } = place;
  if (userId && (await isLastInstructor(transaction, courseId, userId))) return;
  if (userId) await transaction.membership.deleteMany({ where: { courseId, userId } });
  await transaction.rosterPlace.delete({ where: { id: placeId } });
}
