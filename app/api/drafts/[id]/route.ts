import { readJson } from '@/app/api/_shared/body';
import { ownerOf } from '@/app/api/_shared/owner';
import { errorResponse, NOT_CACHED } from '@/app/api/_shared/route';
import type { AgedCopy } from '@/lib/server/draft-copy';
import { getDraft, saveDraft } from '@/lib/server/drafts';
import type { Viewer } from '@/lib/server/permissions';
import { isRefusal } from '@/lib/server/refusal';

function draftRoute(
  handle: (viewer: Viewer, problemId: string, request: Request) => Promise<AgedCopy | null>,
) {
  return async (request: Request, { params }: { params: Promise<{ id: string }> }) => {
    try {
      const stored = await handle(await ownerOf(request), (await params).id, request);
      return Response.json(stored, { headers: NOT_CACHED });
    } catch (error) {
      if (isRefusal(error)) return errorResponse(error.code, error.field);
      throw error;
    }
  };
}

export const GET = draftRoute(getDraft);

export const PUT = draftRoute(async (viewer, problemId, request) =>
  saveDraft(viewer, problemId, await readJson(request)),
);
