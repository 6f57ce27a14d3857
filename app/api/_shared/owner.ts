import { requireViewer } from '@/app/_request/viewer';
import type { Viewer } from '@/lib/server/permissions';
import { Refusal } from '@/lib/server/refusal';

/**
 * Who is signed in, for the workspace's own routes. They write only by PUT, which no other site may
 * send. A page that one account opened must not act for the next to sign in on that computer.
 */
export async function ownerOf(request: Request): Promise<Viewer> {
  const viewer = await requireViewer();
  if (new URL(request.url).searchParams.get('owner') === viewer.id) return viewer;
  throw new Refusal('unauthenticated', undefined, { key: 'workspace.refusals.otherAccount' });
}
