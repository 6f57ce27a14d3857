import { db } from '../database';
import { statementOf } from '../exercise-versions';
import { rowId } from '../input';
import type { Viewer } from '../permissions';
import { whereVisible } from '../visibility';

/** The viewer's latest of each problem, oldest first. They name no score, so an exam's stay held back. */
export async function listNotices(viewer: Viewer, courseId: string, problemId?: string) {
  const problem = { id: problemId, assignment: { AND: [whereVisible(viewer), { courseId }] } };
  const regrades = await db().regrade.findMany({
    where: { problem, notices: { some: { userId: viewer.id } } },
    select: { id: true, policy: true, state: true, problem: true },
    orderBy: { id: 'asc' },
  });
  const latest = [...new Map(regrades.map((regrade) => [regrade.problem.id, regrade])).values()];
  return Promise.all(
    latest.map(async ({ id, policy, state, problem: { id: problemId, versionId } }) => ({
      id,
      problemId,
      title: (await statementOf(versionId)).title,
      what: state === 'done' ? policy : 'undone',
    })),
  );
}

/** With the earlier ones of its problem. */
export async function dismissNotice(viewer: Viewer, regradeId: string): Promise<void> {
  const id = rowId(regradeId);
  const regrade = { id: { lte: id }, problem: { regrades: { some: { id } } } };
  await db().regradeNotice.deleteMany({ where: { userId: viewer.id, regrade } });
}
