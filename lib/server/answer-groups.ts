// A problem's wrong answers, grouped by their language, and what staff attach to a group.
import { z } from 'zod';
import type { Exercise } from '../grading/exercise';
import { kindOf } from '../grading/kinds';
import { recordEvent } from './audit';
import { db } from './database';
import { definitionOf, versionsGradeAlike } from './exercise-versions';
import { runTask } from './grader/pool';
import { appendGrades, computedOf, following, gradeOf, groupRows, lockGrades } from './grades';
import { parseInput } from './input';
import { pageOf } from './paging';
import type { Viewer } from './permissions';
import { getProblem, type Problem } from './problems';
import { found, Refusal } from './refusal';
import { historiesOf } from './regrades/histories';

const GROUPS_SHOWN = 20;

interface Tally {
  /** Null for the answers whose language is not known. */
  hash: string | null;
  students: number;
  answers: number;
  exampleId: string;
}

async function versionsGradingLike({ exerciseId, versionId }: Problem): Promise<string[]> {
  const versions = await db().exerciseVersion.findMany({
    where: { exerciseId },
    select: { id: true },
  });
  const alike = [];
  for (const { id } of versions) if (await versionsGradeAlike(id, versionId)) alike.push(id);
  return alike;
}

/**
 * By the computed grade, so that an override doesn't hide a mistake. Left out are staff's trials, and
 * overridden answers that another reference has graded, which may be right by now.
 */
async function tallyWrongAnswers(problem: Problem): Promise<Tally[]> {
  const {
    id: problemId,
    assignment: { courseId },
  } = problem;
  const alike = await versionsGradingLike(problem);
  return db().$queryRaw<Tally[]>`
    SELECT l.hash, count(DISTINCT s."userId")::int AS students, count(*)::int AS answers,
      (array_agg(s.id ORDER BY length(s."answerJson"), s.id))[1] AS "exampleId"
    FROM "Submission" s
    JOIN "Membership" m
      ON m."userId" = s."userId" AND m."courseId" = ${courseId}::uuid AND m.role = 'student'
    LEFT JOIN "SubmissionLanguage" l ON l."submissionId" = s.id,
    LATERAL (
      SELECT verdict FROM "Grade" WHERE "submissionId" = s.id AND cause IN ('submission', 'regrade')
      ORDER BY revision DESC LIMIT 1
    ) g
    WHERE s."problemId" = ${problemId}::uuid AND g.verdict = 'incorrect'
      AND (SELECT cause <> 'override' OR "versionId" = ANY(${alike}::uuid[]) FROM "Grade"
        WHERE "submissionId" = s.id ORDER BY revision DESC LIMIT 1)
    GROUP BY l.hash
    ORDER BY students DESC, answers DESC, l.hash`;
}

/** Why an exercise's answers form no groups, if they don't. */
function obstacleOf(exercise: Exercise): 'kind' | 'generated' | undefined {
  if (!kindOf(exercise).canonicalForm) return 'kind';
  return exercise.generate && 'generated';
}

/** Largest first, by students. */
export async function listGroups(viewer: Viewer, problemId: string, page?: unknown) {
  const problem = await getProblem(viewer, problemId, 'review');
  const exercise = await definitionOf(problem.versionId);
  const obstacle = obstacleOf(exercise);
  const tallies = await tallyWrongAnswers(problem);
  const known = tallies.flatMap(({ hash, ...tally }) =>
    hash === null || obstacle ? [] : { hash, ...tally },
  );
  const { paging, skip, take } = pageOf(page, known.length, GROUPS_SHOWN);
  const shown = known.slice(skip, skip + take);
  const examples = await historiesOf(shown.map(({ exampleId }) => ({ id: exampleId })));
  const notes = await db().groupNote.findMany({ where: { problemId: problem.id } });
  const groups = [];
  for (const tally of shown) {
    const example = found(examples.find(({ id }) => id === tally.exampleId));
    const answer: unknown = JSON.parse(example.answerJson);
    groups.push({
      ...tally,
      answer,
      grade: gradeOf(computedOf(example.grades)),
      automaton: await runTask('canonicalForm', { exercise, answerJson: example.answerJson }),
      note: notes.find(({ languageHash }) => languageHash === tally.hash),
    });
  }
  const [wrongAnswers, grouped] = [tallies, known].map((some) =>
    some.reduce((sum, { answers }) => sum + answers, 0),
  );
  return { groups, paging, wrongAnswers, grouped, obstacle };
}

export type AnswerGroup = Awaited<ReturnType<typeof listGroups>>['groups'][number];

const noteSchema = z.object({
  languageHash: z.string().regex(/^[0-9a-f]{64}$/),
  hint: z
    .string()
    .trim()
    .max(2000)
    .regex(/^[^\0\p{Cs}]*$/u),
  percent: z.int().min(0).max(99).nullable(),
});

/**
 * Gives every answer with that language the hint and the score: those so far now, and later ones
 * as they are graded. An empty note removes the group's. Overrides stay.
 */
export async function setGroupNote(viewer: Viewer, problemId: string, input: unknown) {
  const { id, slug, assignment } = await getProblem(viewer, problemId, 'grade');
  const { languageHash, hint, percent } = parseInput(noteSchema, input, {
    hint: 'insights.refusals.hint',
    percent: 'insights.refusals.percent',
  });
  if (!hint && percent !== null) {
    throw new Refusal('bad-request', 'hint', { key: 'insights.refusals.unexplained' });
  }
  const score = percent === null ? null : percent / 100;
  const group = { problemId: id, languageHash };

  await db().$transaction(async (transaction) => {
    await lockGrades(transaction, id);
    const where = { problemId: id, language: { hash: languageHash } };
    const members = await transaction.submission.findMany({ where, select: { id: true } });
    if (members.length === 0) throw new Refusal('not-found');
    await transaction.groupNote.deleteMany({ where: group });
    if (hint) await transaction.groupNote.create({ data: { ...group, hint, score } });

    const data = (await historiesOf(members, transaction)).flatMap(({ grades }) => {
      const current = found(grades.at(-1));
      const computed = { ...computedOf(grades), revision: current.revision };
      const isScored = current.cause === 'group';
      if (current.cause === 'override' || (isScored && current.score === score)) return [];
      const rows = groupRows(computed, { score });
      return isScored && rows.length === 0 ? following(computed, { cause: 'regrade' }) : rows;
    });
    await appendGrades(transaction, data);
    await recordEvent(transaction, viewer, assignment.courseId, {
      key: hint ? 'insights.audit.noted' : 'insights.audit.removed',
      values: { exercise: slug, assignment: assignment.title, hint, percent: percent ?? 'none' },
    });
  });
}
