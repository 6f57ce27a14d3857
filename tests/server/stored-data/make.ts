// Stores a backup with rows in every table, and its gradebook, under this version's number.
import { readFileSync, writeFileSync } from 'node:fs';
import { modelAnswer } from '../../../lib/grading/exercise';
import { setGroupNote } from '../../../lib/server/answer-groups';
import { writeBackup } from '../../../lib/server/backup/write';
import { closeDb, db } from '../../../lib/server/database';
import { saveDraft } from '../../../lib/server/drafts';
import { grantExtension } from '../../../lib/server/extensions';
import { overrideGrade } from '../../../lib/server/gradebook/overrides';
import { exerciseFor } from '../../../lib/server/instances';
import { handOutAllInvitations } from '../../../lib/server/invitations';
import { library } from '../../../lib/server/library';
import { storeLink } from '../../../lib/server/lti/activities';
import { publicKeys } from '../../../lib/server/lti/keys';
import { hashPassword } from '../../../lib/server/passwords';
import { getProblem } from '../../../lib/server/problems';
import { withConnection } from '../../../lib/server/runtime/connection';
import { createJobTables } from '../../../lib/server/runtime/job-tables';
import { readMigrations } from '../../../lib/server/runtime/migrate';
import { receive } from '../../../lib/server/submit';
import { hashOf } from '../../../lib/server/tokens';
import { build } from '../../../scripts/builder.js';
import { scratchDatabase } from '../../../scripts/scratch-database';
import { addProblem, handIn, newMember, UNREADABLE } from '../fixtures';
import { answered, ENDS_IN_ABA, mend, REOPEN } from '../regrade-fixtures';
import { EMAIL, gradebook, PASSWORD, TOKEN } from './reading';

/** A fixed and a generated exercise of each kind, with its wrong samples and its solution. */
async function answerEveryKind({ instructor, course, assignment }) {
  const sortOf = ({ definition }) => `${definition.kind} ${Boolean(definition.generator)}`;
  const chosen = new Map([...library()].map(([id, entry]) => [sortOf(entry), id]));
  const student = await newMember(course.id, 'student');
  for (const exercise of chosen.values()) {
    const { id, versionId } = await addProblem(instructor, assignment.id, { exercise, points: 5 });
    const first = await handIn(student, id, { answer: {} }).catch(() =>
      handIn(student, id, { answer: UNREADABLE }),
    );
    const own = await exerciseFor(
      await db().submission.findUnique({ where: { id: first.id } }),
      versionId,
    );
    const wrong = (own.samples ?? []).filter(({ verdict }) => verdict !== 'correct').slice(0, 2);
    for (const answer of [...wrong.map(({ answer }) => answer), modelAnswer(own)]) {
      if (answer) await handIn(student, id, { answer });
      await db().rateLimit.updateMany({ data: { fullAt: 0 } });
    }
  }
}

async function connectToPlatform({ course: { id: courseId }, assignment, student }) {
  const issuer = 'https://campus.example.org';
  const urls = { issuer, authorizationUrl: issuer, tokenUrl: issuer, keysUrl: issuer };
  const past = new Date(0);
  const context = { courseId, deploymentId: '1', contextId: '1', title: 'Automata' };
  await db().ltiPlatform.create({
    data: {
      ...urls,
      name: 'Campus',
      clientId: 'nerode',
      deploymentIds: ['1', '2'],
      contexts: {
        create: {
          ...context,
          launchedAt: past,
          nextSyncAt: past,
          faultJson: '{"kind":"status","status":503}',
        },
      },
      launches: { create: { id: 'nonce', browsers: [], messageJson: '{}', expiresAt: past } },
    },
  });
  await db().identity.create({ data: { kind: 'lti', issuer, subject: '7', userId: student.id } });
  const link = {
    courseId,
    assignmentId: assignment.id,
    resourceLinkId: '1',
    lineItemUrl: `${issuer}/1`,
  };
  await db().$transaction((transaction) => storeLink(transaction, link));
  await publicKeys();
}

async function fill() {
  const sheet = await answered({
    title: 'Übung 1',
    dueAt: new Date('2020-01-01'),
    latePenalty: 10,
  });
  const { course, instructor, student, classmate, assignment, problem, right, wrong } = sheet;
  const apiTokens = { create: { hash: hashOf(TOKEN), label: 'Script' } };
  const data = { email: EMAIL, passwordHash: await hashPassword(PASSWORD), apiTokens };
  await db().user.update({ where: { id: instructor.id }, data });
  await db().user.update({ where: { id: student.id }, data: { email: null } });
  const place = {
    courseId: course.id,
    role: 'student',
    firstName: 'Student',
    lastName: '4',
    studentNumber: '0042',
  };
  await db().rosterPlace.create({ data: place });
  await handOutAllInvitations(instructor, course.id);
  await grantExtension(instructor, assignment.id, {
    userId: classmate.id,
    dueAt: '2999-01-01T12:00',
    extraAttempts: 0,
  });
  const { hash } = await db().submissionLanguage.findUnique({ where: { submissionId: wrong.id } });
  await setGroupNote(instructor, problem.id, { languageHash: hash, hint: 'Read on.', percent: 50 });
  await overrideGrade(instructor, right.id, { revision: 1, points: 9.5, comment: 'Well done.' });
  await mend(sheet, ENDS_IN_ABA, REOPEN);
  await answerEveryKind(sheet);
  await saveDraft(student, problem.id, {
    copy: { content: 'a*', lineage: [['page', 1]] },
    ageMs: 0,
  });
  await connectToPlatform(sheet);
  await receive(classmate, await getProblem(classmate, problem.id, 'submit'), {
    answer: { regex: '\0\ud800' },
  });
}

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const name = `tests/server/stored-data/${version}`;
await build('worker');
const { url, discard } = await scratchDatabase();
Object.assign(process.env, { DATABASE_URL: url, NEXTAUTH_URL: 'https://nerode.example.org' });
try {
  await withConnection(url, (client) => createJobTables(client, url));
  await fill();
  await withConnection(url, (client) =>
    writeBackup(client, readMigrations('.'), `${name}.nerode.gz`),
  );
  writeFileSync(`${name}.csv`, await gradebook());
} finally {
  await closeDb();
  await discard();
}
process.exit();
