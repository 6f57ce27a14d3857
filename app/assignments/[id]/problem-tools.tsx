import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import { exercisesPath } from '@/app/_authoring/trail';
import { Reopening } from '@/app/_courses/assignment-terms';
import { Form } from '@/app/_ui/form';
import { Section } from '@/app/_ui/page';
import { localized } from '@/lib/grading/localized';
import { expectsStudents, lastClosingOf, type Assignment } from '@/lib/server/assignments';
import type { Viewer } from '@/lib/server/permissions';
import { findOutdated } from '@/lib/server/problem-edits';
import type { Problem } from '@/lib/server/problems';
import { countSubmissions } from '@/lib/server/submissions';
import { addProblemsAction } from './actions';
import { ExercisePicker } from './exercise-picker';
import { NextStep } from './next-step';
import { PointsField } from './points-field';
import { ProblemRow } from './problem-row';
import { shelvesOf } from './shelves';

interface ToolsProps {
  viewer: Viewer;
  assignment: Assignment;
  problems: Problem[];
}

async function AddProblems({ viewer, assignment: { id, courseId }, problems }: ToolsProps) {
  const t = await getTranslations('assignments.add');
  const taken = problems.map(({ slug }) => slug);
  const writeOne = (
    <Link href={`${exercisesPath(courseId)}/new?assignment=${id}`} className="link">
      {t('write')}
    </Link>
  );
  return (
    <Section title={t('title')} action={writeOne}>
      <Form
        action={addProblemsAction.bind(null, id)}
        submitLabel={t('button')}
        staysInView
        look={taken.length === 0 ? 'primary' : 'plain'}
      >
        <ExercisePicker key={taken.length} shelves={await shelvesOf(viewer, courseId, taken)} />
        <div className="max-w-48">
          <PointsField label={t('points')} />
        </div>
      </Form>
    </Section>
  );
}

/** An instructor's view of an assignment's problems. */
export async function ProblemTools(props: ToolsProps) {
  const { viewer, assignment, problems } = props;
  const [locale, counts, outdated, lastClosing, hasStudents] = await Promise.all([
    getLocale(),
    countSubmissions(viewer, problems),
    findOutdated(viewer, problems),
    lastClosingOf(assignment),
    expectsStudents(viewer, assignment.courseId),
  ]);
  return (
    <>
      <NextStep {...{ assignment, lastClosing, hasStudents }} isEmpty={problems.length === 0} />
      {problems.length > 0 && (
        <ol className="sheet divide-rule divide-y">
          {problems.map((problem, index) => (
            <ProblemRow
              key={problem.id}
              id={problem.id}
              title={localized(problem.statement.title, locale)}
              points={problem.points}
              isGenerated={problem.instanceId !== null}
              editHref={`${exercisesPath(assignment.courseId)}/${problem.exerciseId}/edit`}
              submissions={counts.get(problem.id) ?? 0}
              isOutdated={outdated.has(problem.id)}
              note={<Reopening problem={problem} />}
              mayMove={{ up: index > 0, down: index < problems.length - 1 }}
            />
          ))}
        </ol>
      )}
      <AddProblems {...props} />
    </>
  );
}
