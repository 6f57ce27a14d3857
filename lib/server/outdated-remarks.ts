// A regrade leaves an override's points, but its counterexamples may be false of the new version.
import { versionsGradeAlike } from './exercise-versions';
import type { Grade as GradeRow } from './generated/client';

/** `versionId` is the problem's present one. */
export function withoutOutdatedRemarks(rows: GradeRow[], versionId: string): Promise<GradeRow[]> {
  return Promise.all(
    rows.map(async (row) => {
      const holds =
        row.cause !== 'override' || (await versionsGradeAlike(row.versionId, versionId));
      return holds ? row : { ...row, feedbackJson: '[]' };
    }),
  );
}
